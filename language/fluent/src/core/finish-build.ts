import type { BaseBuildContext } from "./build-context.js";
import { FlowsmithError, type Problem } from "./flowsmith-error.js";
import { getOwn, isReference, resolveFields, type Fields } from "./resolve-fields.js";

class RequiredProperty {
  declare readonly setter: string;

  constructor(setter: string) {
    this.setter = setter;
  }
}

/** Stands among the defaults for a required property that has none. */
export function required(setter: string): object {
  return new RequiredProperty(setter);
}

/**
 * For each set of defaults, its keys in the order in which they were last all set. Code mostly
 * sets them in that order again, and one pass then proves them present without a lookup.
 */
const lastOrders = new WeakMap<object, readonly string[]>();

/** Turns a copy of a builder's values into what it builds. */
export function finishBuild(
  copy: Fields,
  defaults: Fields,
  builder: object,
  context: BaseBuildContext | undefined,
): Fields {
  let order = lastOrders.get(defaults);
  if (!order && (order = Object.keys(defaults)).length) lastOrders.set(defaults, order);
  let found = 0;
  let isFlat = true;
  for (const key in copy) {
    const value = copy[key];
    if (typeof value !== "string" && typeof value !== "number") {
      if (value === undefined) continue;
      if (isReference(value)) isFlat = false;
    }
    if (found < order.length && key === order[found]) found++;
  }
  if (found < order.length) {
    return resolveFields(withDefaults(copy, defaults, builder), builder, context);
  }
  return isFlat ? copy : resolveFields(copy, builder, context);
}

function withDefaults(values: Fields, defaults: Fields, builder: object): Fields {
  const keys = Object.keys(defaults);
  const unset = keys.filter((key) => getOwn(values, key) === undefined);
  if (!unset.length) {
    lastOrders.set(
      defaults,
      Object.keys(values).filter((key) => keys.includes(key)),
    );
    return values;
  }
  const filled = { ...defaults, ...values };
  const missing: Problem[] = [];
  for (const key of unset) {
    const fallback = (filled[key] = defaults[key]);
    if (fallback instanceof RequiredProperty) {
      missing.push(missingProperty(builtName(builder), key, `${fallback.setter}(…)`));
    }
  }
  if (missing.length) throw new FlowsmithError(missing);
  return filled;
}

export function builtName(builder: object): string {
  return builder.constructor.name.replace(/^_|Builder$/g, "");
}

export function missingProperty(owner: unknown, key: string, call: string | undefined): Problem {
  return {
    code: "missing-property",
    message: `${owner} needs "${key}"`,
    fix: call ? `Call .${call}.` : "Add it.",
  };
}
