import { createNestedContext, type BaseBuildContext } from "./build-context.js";
import { isFluentBuilder } from "./fluent-builder.js";
import { enterNested, leaveNested, locateError } from "./nesting.js";

export type Fields = Record<string, unknown>;

/** False for primitives, but for null. */
export function isReference(value: unknown): value is object | null {
  return typeof value === "object" || typeof value === "function";
}

/** True for an object literal of any realm; false for arrays and instances of classes. */
export function isPlainObject(value: unknown): value is Fields {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

export function getOwn(target: Readonly<Record<PropertyKey, unknown>>, key: PropertyKey): unknown {
  return Object.hasOwn(target, key) ? target[key] : undefined;
}

export function setOwn(
  target: Record<PropertyKey, unknown>,
  key: PropertyKey,
  value: unknown,
): void {
  // A computed key in a literal makes an own property, where assigning would set the prototype.
  if (key !== "__proto__") target[key] = value;
  else Object.defineProperties(target, Object.getOwnPropertyDescriptors({ [key]: value }));
}

/** Builds the builders in `copy`, and copies its arrays and plain objects, in place. */
export function resolveFields(copy: Fields, context?: BaseBuildContext): Fields {
  let current = "";
  enterNested();
  try {
    for (const key in copy) {
      const value = copy[key];
      // Every key is already an own property, so `__proto__` is safe here.
      if (isReference(value)) copy[key] = resolveValue(value, context, (current = key));
    }
    return copy;
  } catch (error) {
    throw locateError(error, current);
  } finally {
    leaveNested();
  }
}

function resolveValue(
  value: unknown,
  context: BaseBuildContext | undefined,
  key: string,
  index?: number,
): unknown {
  if (Array.isArray(value)) return resolveItems(value, context, key, index !== undefined);
  if (isFluentBuilder(value)) return value.build(createNestedContext(context, key, index));
  if (!isPlainObject(value)) return value;
  return resolveFields({ ...value }, context && createNestedContext(context, key, index));
}

function resolveItems(
  items: readonly unknown[],
  context: BaseBuildContext | undefined,
  key: string,
  isInArray: boolean,
): unknown[] {
  const copy = items.slice();
  let index = 0;
  // An array in a property counts with its owner, so that the limit is one of objects.
  if (isInArray) enterNested();
  try {
    for (; index < copy.length; index++) {
      const item = copy[index];
      if (isReference(item)) copy[index] = resolveValue(item, context, key, index);
    }
    return copy;
  } catch (error) {
    throw locateError(error, index);
  } finally {
    if (isInArray) leaveNested();
  }
}
