import type { BaseBuildContext } from "./build-context.js";
import { BuilderCore } from "./builder-core.js";
import { builtName, missingProperty } from "./missing-property.js";
import { FlowsmithError, type Problem } from "./flowsmith-error.js";
import { getOwn, isReference, setOwn, type Fields } from "./resolve-fields.js";

class RequiredProperty {
  readonly setter: string;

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

/** The base of plain builders. `C` is the type of their context. */
export abstract class FluentBuilderBase<
  T,
  C extends BaseBuildContext = BaseBuildContext,
> extends BuilderCore<T, C> {
  /**
   * Builds, with a fresh copy of each default for what was not set. Generated code passes `copy`
   * itself, because a spread is fast only where it meets a single shape.
   */
  protected buildWithDefaults(defaults: object, context?: C, copy: Fields = { ...this.values }): T {
    let order = lastOrders.get(defaults);
    if (!order && (order = Object.keys(defaults)).length) lastOrders.set(defaults, order);
    let found = 0;
    let isFlat = true;
    for (const key in copy) {
      const value = copy[key];
      if (typeof value !== "string" && typeof value !== "number") {
        if (value === undefined) continue;
        // The commonest of references is copied here, to spare a second pass.
        if (Array.isArray(value) && !value.some(isReference)) copy[key] = value.slice();
        else if (value !== null && isReference(value)) isFlat = false;
      }
      if (found < order.length && key === order[found]) found++;
    }
    const filled = found < order.length ? withDefaults(copy, defaults, this) : copy;
    const isDone = isFlat && filled === copy;
    // Every required property is there, and the setters checked each type.
    return (isDone ? copy : this.buildNested(filled, withParentId(filled, context))) as T;
  }
}

/** Tells a `parentId` that an owner put in the context from one that the caller did. */
const OWNER_ID = "__ownerId__";

/** The context of what an object holds: its `id` is their `parentId`, unless the caller gave one. */
function withParentId<C extends BaseBuildContext>({ id }: Fields, context?: C): C | undefined {
  if (!id || typeof id !== "string" || context?.parentId !== context?.[OWNER_ID]) return context;
  return Object.assign({}, context, { parentId: id, [OWNER_ID]: id });
}

function withDefaults(values: Fields, defaults: object, builder: object): Fields {
  const keys = Object.keys(defaults);
  if (keys.every((key) => getOwn(values, key) !== undefined)) {
    lastOrders.set(
      defaults,
      Object.keys(values).filter((key) => Object.hasOwn(defaults, key)),
    );
    return values;
  }
  const filled: Fields = {};
  const missing: Problem[] = [];
  for (const key of keys) {
    const given = getOwn(values, key);
    const value: unknown = given === undefined ? Reflect.get(defaults, key) : given;
    if (value instanceof RequiredProperty) {
      missing.push(missingProperty(builtName(builder), key, `${value.setter}(…)`));
    }
    setOwn(filled, key, value);
  }
  for (const key in values) if (!Object.hasOwn(filled, key)) setOwn(filled, key, values[key]);
  if (missing.length) throw new FlowsmithError(missing);
  return filled;
}
