/** An object or array, read by key. */
export type Fields = Record<string, unknown>;

export function hasFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null;
}

/** Reads a field, a class's getter included, but nothing that every object inherits. */
export function getField(source: Fields, key: string): unknown {
  return Object.hasOwn(source, key) || !(key in Object.prototype) ? source[key] : undefined;
}

/** Writes a field. Plain assignment to `__proto__` would replace the prototype instead. */
export function setField(target: Fields, key: string, value: unknown): void {
  if (key !== "__proto__") target[key] = value;
  else {
    const writable = { writable: true, enumerable: true, configurable: true };
    Object.defineProperty(target, key, { value, ...writable });
  }
}

export function isPlainObject(value: unknown): value is Fields {
  if (!hasFields(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // Not `=== Object.prototype`, which another realm's objects fail.
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** What is sent is JSON, so a field that `toJSON` hides stays hidden. */
export function asJson(value: unknown): unknown {
  return hasFields(value) && typeof value.toJSON === "function" ? value.toJSON() : value;
}
