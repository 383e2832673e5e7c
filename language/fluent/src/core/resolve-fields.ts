import { createNestedContext, type BaseBuildContext } from "./build-context.js";
import { isFluentBuilder } from "./fluent-builder.js";
import { enterNested, leaveNested, locateError } from "./nesting.js";

export type Fields = Record<string, unknown>;

/** True for an object literal of any realm; false for arrays and instances of classes. */
export function isPlainObject(value: unknown): value is Fields {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

export function getOwn(target: Readonly<Fields>, key: string): unknown {
  return Object.hasOwn(target, key) ? target[key] : undefined;
}

export function setOwn(target: Fields, key: string, value: unknown): void {
  if (key !== "__proto__") target[key] = value;
  else {
    const open = { enumerable: true, writable: true, configurable: true };
    Object.defineProperty(target, key, { value, ...open });
  }
}

/** Builds the builders in `copy`, and copies its arrays and plain objects, in place. */
export function resolveFields(copy: Fields, source: object, context?: BaseBuildContext): Fields {
  let key = "";
  enterNested(source);
  try {
    for (key of Object.keys(copy)) {
      const value = copy[key];
      if (typeof value === "object" || typeof value === "function") {
        // Every key is already an own property, so `__proto__` is safe here.
        copy[key] = resolveValue(value, context, key);
      }
    }
    return copy;
  } catch (error) {
    throw locateError(error, key);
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
  return resolveFields({ ...value }, value, context && createNestedContext(context, key, index));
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
  if (isInArray) enterNested(items);
  try {
    for (; index < copy.length; index++) {
      const item = copy[index];
      if (typeof item === "object" || typeof item === "function") {
        copy[index] = resolveValue(item, context, key, index);
      }
    }
    return copy;
  } catch (error) {
    throw locateError(error, index);
  } finally {
    if (isInArray) leaveNested();
  }
}
