import type { BuilderCore } from "../core/builder-core.js";
import { isFluentBuilder } from "../core/fluent-builder.js";
import { getOwn } from "../core/resolve-fields.js";
import { isTaggedTemplateValue } from "../tags/tagged-value.js";

export type Path = readonly (string | number)[];

/** Not `instanceof`: a plain builder has its own copy of the core. */
function hasCore(value: unknown): value is BuilderCore<Record<string | number, unknown>> {
  return isFluentBuilder(value) && "clone" in value;
}

/** One property of a builder, an object or an array. */
export function propertyOf(owner: unknown, key: string | number): unknown {
  return hasCore(owner) ? owner.peek(key) : getOwn(Object(owner), key);
}

/** `owner` with the value at `path` replaced. Arrays, objects and builders on the way are copied. */
export function replacedAt(
  owner: unknown,
  [key, ...rest]: Path,
  replace: (previous: unknown) => unknown,
): unknown {
  if (key === undefined) return replace(owner);
  const change = { [key]: replacedAt(propertyOf(owner, key), rest, replace) };
  if (hasCore(owner)) return owner.clone().set(key, change[key]);
  if (Array.isArray(owner ?? (+key >= 0 ? [] : {}))) return Object.assign([], owner, change);
  return typeof owner === "object" && !isTaggedTemplateValue(owner)
    ? { ...owner, ...change }
    : change;
}
