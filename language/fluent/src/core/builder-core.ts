import type { BaseBuildContext } from "./build-context.js";
import {
  FLUENT_BUILDER_SYMBOL,
  isFluentBuilder,
  type FluentBuilder,
  type Initial,
} from "./fluent-builder.js";
import { getOwn, resolveFields, setOwn, type Fields } from "./resolve-fields.js";

type Condition<Builder> = boolean | null | undefined | ((builder: Builder) => unknown);

/** A value, or a function that gives it. A value that is itself such a function must be wrapped. */
type Lazy<Value> = Exclude<Value, () => unknown> | (() => Value);

/**
 * What every builder of a `T` can do. `C` is its context, `Inputs` what its setters take, and
 * `Peeked` what `peek` gives.
 */
export abstract class BuilderCore<
  T,
  C extends BaseBuildContext = BaseBuildContext,
  Inputs = Initial<T>,
  Peeked = T,
> implements FluentBuilder<T, C> {
  // Declared and then assigned, since a class field is slow to define once many classes share it.
  /**
   * What was set. Each setter writes here itself: one shared method would see every key of every
   * builder, which engines cannot make fast.
   */
  declare protected values: Fields & { -readonly [K in keyof T]?: unknown };
  declare private auxiliary?: Map<string, unknown> | undefined;

  constructor(initial?: Inputs) {
    this.values = initial ? { ...initial } : {};
  }

  get [FLUENT_BUILDER_SYMBOL](): true {
    return true;
  }

  /** Gives a new object, with every nested builder built. The builder does not change. */
  abstract build(context?: C): T;

  /** Sets a property without checking its type. It is meant for plugins and subclasses. */
  set(key: keyof Inputs | (string & {}), value: unknown): this {
    setOwn(this.values, key, value);
    return this;
  }

  /** For an index signature: sets every property of `properties`. */
  protected setAll(properties: object): this {
    for (const [key, value] of Object.entries(properties)) this.set(key, value);
    return this;
  }

  /** Sets a property when the condition holds. A function with no parameter gives the value. */
  if<K extends keyof Inputs>(condition: Condition<this>, key: K, value: Lazy<Inputs[K]>): this {
    return holds(condition, this) ? this.set(key, evaluate(value)) : this;
  }

  /** Sets a property to one of two values. */
  ifElse<K extends keyof Inputs>(
    condition: Condition<this>,
    key: K,
    whenTrue: Lazy<Inputs[K]>,
    whenFalse: Lazy<Inputs[K]>,
  ): this {
    return this.set(key, evaluate(holds(condition, this) ? whenTrue : whenFalse));
  }

  /** Whether a property was set. */
  has(key: keyof Inputs): boolean {
    return getOwn(this.values, key) !== undefined;
  }

  /** What a property was set to. For a nested builder, use `peekBuilder`. */
  peek<K extends keyof Peeked>(key: K): Peeked[K] | undefined {
    const value = getOwn(this.values, key);
    // The setters checked its type.
    return isFluentBuilder(value) ? undefined : (value as Peeked[K] | undefined);
  }

  /** The builder that a property was set to. */
  peekBuilder<K extends keyof T>(key: K): FluentBuilder<T[K], C> | undefined {
    const value = getOwn(this.values, key);
    return isFluentBuilder<T[K]>(value) ? value : undefined;
  }

  /** What a property holds. `mixed-array` is an array with a builder among its items. */
  getValueType(key: keyof Inputs): "unset" | "static" | "builder" | "mixed-array" {
    const value = getOwn(this.values, key);
    if (value === undefined) return "unset";
    if (isFluentBuilder(value)) return "builder";
    return Array.isArray(value) && value.some(isFluentBuilder) ? "mixed-array" : "static";
  }

  /** Forgets a property. */
  unset(key: keyof Inputs): this {
    Reflect.deleteProperty(this.values, key);
    return this;
  }

  /** Forgets every property and all auxiliary data. */
  clear(): this {
    this.values = {};
    this.auxiliary = undefined;
    return this;
  }

  /** A builder that starts as this one is now, and changes apart from it. */
  clone(): this {
    const copy: this = Reflect.construct(this.constructor, []);
    // A subclass's own fields come along, but for functions, which may be bound to the original.
    for (const [key, field] of Object.entries(this)) {
      if (typeof field !== "function") Reflect.set(copy, key, field);
    }
    copy.values = { ...this.values };
    copy.auxiliary = this.auxiliary && new Map(this.auxiliary);
    return copy;
  }

  /** Keeps data with the builder that is no part of what it builds. */
  setAuxiliary(key: string, value: unknown): this {
    (this.auxiliary ??= new Map()).set(key, value);
    return this;
  }

  getAuxiliary<Value = unknown>(key: string): Value | undefined {
    // Only the caller knows what it stored.
    return this.auxiliary?.get(key) as Value | undefined;
  }

  /** Adds to an auxiliary list. */
  pushAuxiliary(key: string, item: unknown): this {
    return this.setAuxiliary(key, [...this.getAuxiliaryArray(key), item]);
  }

  getAuxiliaryArray<Item = unknown>(key: string): Item[] {
    const items = this.getAuxiliary<Item[]>(key);
    return Array.isArray(items) ? items : [];
  }

  /** Builds the builders in a copy of `values`, and copies its arrays and plain objects. */
  protected buildNested(copy: Fields, context?: C): Fields {
    return resolveFields(copy, context);
  }
}

function holds<Builder>(condition: Condition<Builder>, builder: Builder): unknown {
  return typeof condition === "function" ? condition(builder) : condition;
}

function evaluate(value: unknown): unknown {
  return typeof value === "function" && !value.length && !isFluentBuilder(value) ? value() : value;
}
