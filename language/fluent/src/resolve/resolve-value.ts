import { FlowsmithError } from "../core/flowsmith-error.js";
import { isFluentBuilder, type FluentBuilder } from "../core/fluent-builder.js";
import { enterNested, leaveNested, locateError } from "../core/nesting.js";
import { isPlainObject, type Fields } from "../core/resolve-fields.js";
import {
  isTaggedTemplateValue,
  spellAsBinding,
  spellAsExpression,
  spellAsValue,
} from "../tags/tagged-value.js";
import { layoutOf } from "./layout.js";
import { contextAt, placeIn, type Place } from "./place.js";
import { resolveObject } from "./resolve-object.js";
import { isListRole, isShape, membersOf, type Role, type SettledRole, type Shape } from "./role.js";
import { itemRole, settleRole } from "./settle-role.js";
import { isSwitch } from "./switch.js";
import { isTemplate } from "./template.js";

/** On builders whose results are finished: true for an asset's, false for another object's. */
export const BUILDS_ASSET: unique symbol = Symbol.for("flowsmith.buildsAsset");

const OPEN: Shape = {};
const DATA: Shape = { rest: "value" };
const WRAPPER: Shape = { fields: { asset: "asset" } };

/** The JSON for an authored value. `undefined` means that it is left out. */
export function resolveValue(value: unknown, declared: Role | undefined, place: Place): unknown {
  const role = typeof declared === "string" ? declared : settleRole(declared, value);
  if (typeof value !== "object" && typeof value !== "function") {
    if (role !== "slot" && role !== "asset") return value;
    if (typeof value === "string") return textAsset(value, role, place);
    if (value === false || value === undefined) return undefined;
    throw notAnAsset(value);
  }
  if (value === null) return null;

  // Any object can be asked for a symbol, and only our builders answer to this one.
  const buildsAsset = (value as { [BUILDS_ASSET]?: boolean })[BUILDS_ASSET];
  if (buildsAsset !== undefined) {
    const built = (value as FluentBuilder<unknown>).build(contextAt(place));
    return buildsAsset && role !== "asset" ? { asset: built } : built;
  }
  if (Array.isArray(value)) return resolveList(value, role, place);
  if (isTaggedTemplateValue(value)) {
    if (role === "binding") return spellAsBinding(value);
    if (role === "expression") return spellAsExpression(value);
    const text = spellAsValue(value);
    return role === "slot" || role === "asset" ? textAsset(text, role, place) : text;
  }
  if (isFluentBuilder(value)) return resolveDeferred(value, (at) => value.build(at), role, place);
  if (typeof value === "function") {
    return role === "value" ? value : resolveDeferred(value, (at) => value(at), role, place);
  }
  if (isTemplate(value)) {
    throw new FlowsmithError({
      code: "misplaced-template",
      message: "a template cannot stand here",
      fix: "Put it in an array that is a property of an object.",
    });
  }
  if (role === "slot" || role === "asset") return resolveAsset(value, role, place);
  if (!isPlainObject(value)) return value;
  if (isListRole(role) && isSwitch(value)) return resolveList([value], role, place);
  const shape = isShape(role) ? role : role === "value" ? DATA : OPEN;
  return resolveObject(value, layoutOf(shape, false), place);
}

function textAsset(value: string, role: "slot" | "asset", place: Place): object {
  const asset = { id: place.parentId, type: "text", value };
  return role === "slot" ? { asset } : asset;
}

/** A function, or a builder that is not ours: what it gives is treated as if written in its place. */
function resolveDeferred(
  source: object,
  run: (context: Place) => unknown,
  role: SettledRole,
  place: Place,
): unknown {
  enterNested(source);
  try {
    const result = run(contextAt(place));
    const isAsset = isPlainObject(result) && looksLikeAsset(result);
    const wantsSlot = isAsset && (typeof source === "function" || "id" in result);
    return resolveValue(result, role ?? (wantsSlot ? "slot" : undefined), place);
  } finally {
    leaveNested();
  }
}

export function looksLikeAsset(value: Fields): boolean {
  return typeof value.type === "string";
}

/** A plain asset, a wrapper or a switch. */
function resolveAsset(value: object, role: "slot" | "asset", place: Place): unknown {
  // An instance of a class is read as JSON.stringify would read it.
  const fields: Fields = isPlainObject(value) ? value : { ...value };
  if (looksLikeAsset(fields)) {
    const asset = resolveObject(fields, layoutOf(OPEN, true), place);
    return role === "slot" ? { asset } : asset;
  }
  if (role === "slot" && ("asset" in fields || isSwitch(fields))) {
    return resolveObject(fields, layoutOf(WRAPPER, false), place);
  }
  if (isSwitch(fields)) {
    throw new FlowsmithError({
      code: "misplaced-switch",
      message: "Player needs one asset here, not a switch",
      fix: "Put the switch in a slot of that asset.",
    });
  }
  if ("asset" in fields) return resolveDeferred(fields, () => fields.asset, role, place);
  throw notAnAsset(value);
}

function notAnAsset(value: unknown): FlowsmithError {
  return new FlowsmithError({
    code: "expected-asset",
    message: `${typeof value === "object" ? 'an object with no "type"' : String(value)} is not an asset`,
    fix: "Pass a builder, an asset or a string.",
  });
}

function resolveList(items: readonly unknown[], role: SettledRole, place: Place): unknown[] {
  const { parentId, parameterName } = place;
  const prefix = parentId + "-";
  const skipsEmpty = holdsOnlyContent(items, role);
  // An array in a property counts with its owner, so that the limit is one of objects.
  const isInArray = place.index !== undefined;
  const resolved: unknown[] = [];
  let position = 0;
  if (isInArray) enterNested(items);
  try {
    for (; position < items.length; position++) {
      const item = items[position];
      const index = resolved.length;
      const at = placeIn(place, prefix + index, parameterName, index);
      const result = resolveValue(item, itemRole(role, position), at);
      if (!skipsEmpty || !isEmptyItem(result)) resolved.push(result ?? null);
    }
    return resolved;
  } catch (error) {
    throw locateError(error, position);
  } finally {
    if (isInArray) leaveNested();
  }
}

export function isEmptyItem(item: unknown): boolean {
  return item === undefined || item === null || item === false;
}

/** Whether `false` or `null` in this array comes from a condition, and is not data. */
function holdsOnlyContent(items: readonly unknown[], role: SettledRole): boolean {
  if (!role) return items.some((item) => isFluentBuilder(item) || isSwitch(item));
  if (isShape(role)) return false;
  const item = itemRole(role, 0);
  const isData = (member: Role | undefined): boolean => member === "value" || member === "scalar";
  return typeof item === "string" ? !isData(item) : !membersOf(item).some(isData);
}
