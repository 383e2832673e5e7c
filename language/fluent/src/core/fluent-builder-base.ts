import type { BaseBuildContext } from "./build-context.js";
import { BuilderCore } from "./builder-core.js";
import { builtName, missingProperty } from "./missing-property.js";
import { FlowsmithError } from "./flowsmith-error.js";
import { getOwn, isReference, resolveFields, setOwn, type Fields } from "./resolve-fields.js";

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
    let given = 0;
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
      given++;
      if (found < order.length && key === order[found]) found++;
    }
    // Every required property is there, and the setters checked each type.
    return (
      given < order.length || (found < order.length && !hasAll(copy, defaults))
        ? withDefaults(copy, defaults, this, isFlat, context)
        : isFlat
          ? copy
          : this.buildNested(copy, withParentId(copy, context))
    ) as T;
  }
}

/** Tells a `parentId` that an owner put in the context from one that the caller did. */
const OWNER_ID = "__ownerId__";

/** The context of what an object holds: its `id` is their `parentId`, unless the caller gave one. */
function withParentId<C extends BaseBuildContext>({ id }: Fields, context?: C): C | undefined {
  if (!id || typeof id !== "string" || context?.parentId !== context?.[OWNER_ID]) return context;
  return Object.assign({}, context, { parentId: id, [OWNER_ID]: id });
}

/** Whether no default is needed. If so, the order of the keys is noted for the next build. */
function hasAll(values: Fields, defaults: object): boolean {
  for (const key in defaults) if (getOwn(values, key) === undefined) return false;
  lastOrders.set(
    defaults,
    Object.keys(values).filter((key) => Object.hasOwn(defaults, key)),
  );
  return true;
}

/**
 * Writes every default, and then the values over them: writing a key twice is quicker than asking
 * whether it is set. `isFlat` says that the values hold nothing more to build or to copy.
 */
function withDefaults(
  values: Fields,
  defaults: object,
  builder: object,
  isFlat: boolean,
  context?: BaseBuildContext,
): Fields {
  const filled: Fields = {};
  for (const key in defaults) {
    // Any object can be read by key, and `Reflect.get` is several times slower.
    let value = (defaults as Fields)[key];
    if (value && isReference(value) && getOwn(values, key) === undefined) {
      if (value instanceof RequiredProperty) throw missingProperties(values, defaults, builder);
      if (Array.isArray(value) && !value.length) value = [];
      else isFlat = false;
    }
    setOwn(filled, key, value);
  }
  for (const key in values) {
    const value = values[key];
    if (value !== undefined || !Object.hasOwn(filled, key)) setOwn(filled, key, value);
  }
  return isFlat ? filled : resolveFields(filled, withParentId(filled, context));
}

function missingProperties(values: Fields, defaults: object, builder: object): FlowsmithError {
  return new FlowsmithError(
    Object.entries(defaults).flatMap(([key, value]) =>
      value instanceof RequiredProperty && getOwn(values, key) === undefined
        ? missingProperty(builtName(builder), key, `${value.setter}(…)`)
        : [],
    ),
  );
}
