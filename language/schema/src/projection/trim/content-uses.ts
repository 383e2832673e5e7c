import { maxDepth, nestingError } from "../check-nesting.js";
import { hasFields, type Fields } from "../fields.js";
import type { DataUse } from "./data-use.js";
import { pathUses } from "./path-uses.js";
import { addExpressionUses, addTextUses } from "./string-uses.js";

/**
 * What the strings under a key are. JSON does not say which fields an asset declares as `Binding`
 * or `Expression`, so under an `unknown` key a string may be either.
 */
type Role = "text" | "expression" | "binding" | "template-data" | "unknown";

const named = (role: Role, keys: string): [string, Role][] =>
  keys.split(" ").map((key) => [key, role]);

const roles = new Map([
  ...named("text", "id type role output placement message severity trigger displayTarget default"),
  ...named("text", "BEGIN startState state_type outcome"),
  ...named("expression", "exp applicability case onStart onEnd if ifNot"),
  ...named("binding", "binding bindings"),
]);

/** Objects of Player's whose keys are the author's, and whose strings are never paths. */
const textOwners = new Set(["transitions", "errorTransitions", "param", "modifiers"]);

function roleOf(key: string, owner: Fields, ownerKey: string): Role {
  if (textOwners.has(ownerKey) && !("state_type" in owner)) return "text";
  const role = roles.get(key);
  if (role) return role;
  const { type } = owner;
  switch (key) {
    case "value":
      // With a label and no type, it is an option of a choice.
      if (type === "text" || type === "action" || (!type && "label" in owner)) return "text";
      break;
    case "data":
      if (ownerKey === "template") return "template-data";
      break;
    case "ref":
    case "param":
      if ("state_type" in owner) return "text";
      if (ownerKey === "validation" && key === "ref") return "binding";
      break;
    case "options":
    case "regex":
      if (ownerKey === "validation") return "text";
  }
  return key.endsWith("Binding") ? "binding" : "unknown";
}

/** Where the uses go, and whether a string under an unknown key is worth reading as a path. */
export interface Collector {
  readonly uses: DataUse[];
  readonly bindingKeys: readonly string[] | undefined;
  mayBePath(text: string): boolean;
}

function addString(text: string, role: Role, into: Collector): void {
  const { uses } = into;
  if (role === "text") return addTextUses(text, uses);
  addExpressionUses(text, uses);
  if (role === "expression" || text === "") return;
  if (role === "template-data") uses.push(...pathUses(text, "counted"));
  else if (role === "binding") uses.push(...pathUses(text, "bound"));
  else if (into.mayBePath(text)) uses.push(...pathUses(text, "guessed"));
}

/** Collects every use of data in a piece of content: views, navigation or a field of the schema. */
export function addContentUses(content: unknown, place: string, into: Collector): void {
  function visit(value: unknown, role: Role, key: string, depth: number): void {
    if (typeof value === "string") return addString(value, role, into);
    if (!hasFields(value)) return;
    if (depth > maxDepth) throw nestingError(content, place);
    if (Array.isArray(value)) {
      for (const item of value) visit(item, role, key, depth + 1);
    } else if (typeof value.toJSON === "function") {
      visit(value.toJSON(), role, key, depth + 1);
    } else {
      for (const field in value) {
        const child = value[field];
        if (typeof child !== "string" && typeof child !== "object") continue;
        const declared = into.bindingKeys?.includes(field) ? "binding" : undefined;
        visit(child, declared ?? roleOf(field, value, key), field, depth + 1);
      }
    }
  }
  visit(content, "unknown", place, 0);
}
