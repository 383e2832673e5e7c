import { FluentBuilderBase } from "../core/fluent-builder-base.js";
import { getOwn, isPlainObject } from "../core/resolve-fields.js";
import { isTaggedTemplateValue } from "../tags/tagged-value.js";

export type Path = readonly (string | number)[];

/** `owner` with the value at `path` replaced. Arrays, objects and builders on the way are copied. */
export function replacedAt(
  owner: unknown,
  [step, ...rest]: Path,
  replace: (previous: unknown) => unknown,
): unknown {
  if (step === undefined) return replace(owner);
  const key = String(step);
  if (owner instanceof FluentBuilderBase) {
    const previous = owner.peekBuilder(key) ?? owner.peek(key);
    return owner.clone().set(key, replacedAt(previous, rest, replace));
  }
  if (/^\d+$/.test(key) && !isPlainObject(owner)) {
    const items: unknown[] = Array.isArray(owner) ? [...owner] : [];
    items[+key] = replacedAt(items[+key], rest, replace);
    return items;
  }
  const fields = isPlainObject(owner) && !isTaggedTemplateValue(owner) ? owner : {};
  return { ...fields, [key]: replacedAt(getOwn(fields, key), rest, replace) };
}
