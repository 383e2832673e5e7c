import { maxDepth, nestingError } from "../../data/check-nesting.js";
import { hasFields, type Fields } from "../../data/fields.js";
import type { DataUse } from "./data-use.js";
import { floatingUses } from "./floating-uses.js";
import { pathUses } from "./path-uses.js";
import { remembered } from "./remembered.js";
import { expressionUses, textUses } from "./string-uses.js";

/**
 * What the strings under a key are. JSON does not say which fields an asset declares as `Binding`
 * or `Expression`, so under an `unknown` key a string may be either.
 */
type Role = "text" | "expression" | "binding" | "template-data" | "unknown";

const named = (role: Role, keys: string): [string, Role][] =>
  keys.split(" ").map((key) => [key, role]);

const roles = new Map([
  ...named("text", "role output placement message severity trigger displayTarget default"),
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
  readonly guesses: boolean;
  mayBePath(text: string): boolean;
}

const asPath = (kind: DataUse["kind"]) => (text: string) =>
  text === "" ? [] : [...expressionUses(text), ...pathUses(text, kind)];
const ofText = remembered(textUses);
const ofExpression = remembered(expressionUses);
const ofBinding = remembered(asPath("bound"));
const ofTemplateData = remembered(asPath("counted"));
const ofGuess = remembered(asPath("guessed"));
const ofUnknown = remembered((text) => [...expressionUses(text), ...floatingUses(text)]);

/** Every use but a bare path has a `{{` or a call in it. */
const mayHoldUse = (text: string): boolean => text.includes("{") || text.includes("(");

function stringUses(text: string, role: Role, into: Collector): readonly DataUse[] | undefined {
  if (role === "binding") return ofBinding(text);
  if (role === "template-data") return ofTemplateData(text);
  const isGuess = role === "unknown" && into.guesses;
  if (isGuess && into.mayBePath(text)) return ofGuess(text);
  if (!mayHoldUse(text)) return undefined;
  if (role === "text") return ofText(text);
  return isGuess ? ofUnknown(text) : ofExpression(text);
}

function addString(
  text: string,
  key: string,
  owner: Fields,
  ownerKey: string,
  into: Collector,
): void {
  let role: Role;
  if (into.bindingKeys?.includes(key)) role = "binding";
  // Two strings in three are under one of these keys.
  else if (key === "id" || key === "type") role = "text";
  else role = roleOf(key, owner, ownerKey);
  const found = stringUses(text, role, into);
  if (found) for (const use of found) into.uses.push(use);
}

/** Collects every use of data in a piece of content: views, navigation or a field of the schema. */
export function addContentUses(content: unknown, place: string, into: Collector): void {
  /** `value` stands under `key` of `owner`, which stands under `ownerKey`. */
  function visit(
    value: unknown,
    key: string,
    owner: Fields,
    ownerKey: string,
    depth: number,
  ): void {
    if (typeof value === "string") return addString(value, key, owner, ownerKey, into);
    if (!hasFields(value)) return;
    if (depth > maxDepth) throw nestingError(content, place);
    if (Array.isArray(value)) {
      for (const item of value) visit(item, key, owner, ownerKey, depth + 1);
    } else if (typeof value.toJSON === "function") {
      visit(value.toJSON(), key, owner, ownerKey, depth + 1);
    } else {
      for (const field in value) {
        const child = value[field];
        if (typeof child === "string") addString(child, field, value, key, into);
        else visit(child, field, value, key, depth + 1);
      }
    }
  }
  visit(content, place, {}, "", 0);
}
