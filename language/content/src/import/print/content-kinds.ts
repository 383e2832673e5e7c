import { isObject, type JsonObject } from "../../load/json-value.js";

export function isAsset(value: unknown): value is JsonObject & { readonly type: string } {
  return isObject(value) && typeof value.type === "string";
}

/** `{ asset }` and nothing else. */
export function isWrapper(
  value: unknown,
): value is { readonly asset: JsonObject & { readonly type: string } } {
  return isObject(value) && Object.keys(value).length === 1 && isAsset(value.asset);
}

/** The one key of an object that is a switch and nothing else. */
export function switchKey(value: JsonObject): "staticSwitch" | "dynamicSwitch" | undefined {
  const [key, other] = Object.keys(value);
  const isSwitch = key === "staticSwitch" || key === "dynamicSwitch";
  return isSwitch && other === undefined && Array.isArray(value[key]) ? key : undefined;
}
