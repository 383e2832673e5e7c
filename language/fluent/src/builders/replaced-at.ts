import { FluentBuilderBase } from "../core/fluent-builder-base.js";
import { getOwn } from "../core/resolve-fields.js";
import { isTaggedTemplateValue } from "../tags/tagged-value.js";

export type Path = readonly (string | number)[];

/** One property of a builder, an object or an array. */
export function propertyOf(owner: unknown, key: string | number): unknown {
  return owner instanceof FluentBuilderBase ? owner.peek(key) : getOwn(Object(owner), key);
}

/** `owner` with the value at `path` replaced. Arrays, objects and builders on the way are copied. */
export function replacedAt(
  owner: unknown,
  [key, ...rest]: Path,
  replace: (previous: unknown) => unknown,
): unknown {
  if (key === undefined) return replace(owner);
  const change = { [key]: replacedAt(propertyOf(owner, key), rest, replace) };
  if (owner instanceof FluentBuilderBase) return owner.clone().set(key, change[key]);
  if (Array.isArray(owner ?? (+key >= 0 ? [] : {}))) return Object.assign([], owner, change);
  return typeof owner === "object" && !isTaggedTemplateValue(owner)
    ? { ...owner, ...change }
    : change;
}
