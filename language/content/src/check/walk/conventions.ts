import { asName, own } from "../../load/json-value.js";
import type { Role } from "./roles.js";

/** The slots of Player's reference assets, by asset type. */
const REFERENCE_SLOTS = new Map<string, ReadonlyMap<string, Role>>([
  ["text", new Map()],
  ["image", new Map()],
  ["action", new Map([["label", "slot"]])],
  [
    "input",
    new Map([
      ["label", "slot"],
      ["note", "slot"],
    ]),
  ],
  [
    "collection",
    new Map([
      ["label", "slot"],
      ["values", "slots"],
    ]),
  ],
  [
    "info",
    new Map([
      ["title", "slot"],
      ["subTitle", "slot"],
      ["primaryInfo", "slot"],
      ["actions", "slots"],
    ]),
  ],
]);

export const referenceTypes: readonly string[] = [...REFERENCE_SLOTS.keys()];

export function isReferenceType(type: string): boolean {
  return REFERENCE_SLOTS.has(type);
}

/** The role of a property that no type describes. `asset` is its owner, if that is an asset. */
export function conventionalRole(key: string, asset: unknown): Role | undefined {
  if (key === "binding") return "binding";
  if (key === "exp") return "expression";
  return REFERENCE_SLOTS.get(asName(own(asset, "type")))?.get(key);
}
