import { FlowsmithError } from "flowsmith";
import type { InterfaceSchema } from "../define/interface-schema.js";
import { definitionOf } from "../define/mod.js";
import { isPlainObject } from "../define/read-definition.js";
import { maxDepth } from "../projection/check-nesting.js";
import type { ValidationIssue } from "../validate/validation-result.js";
import { liveResult, subscribe, type LiveResult } from "./live-result.js";

/** A top-level field, or a path into one such as `pets.0.name`. */
export type FieldPath<T> = (keyof T & string) | `${keyof T & string}.${string}`;

export interface LiveState {
  readonly isValid: boolean;
  readonly errors: ValidationIssue[];
}

/** Validates data as it is entered. A field's errors count once it has been given a value. */
export class LiveValidator<T> implements LiveState {
  readonly #schema: InterfaceSchema<T>;
  readonly #listeners = new Set<(state: LiveState) => void>();
  #data: unknown = {};
  #touched: Set<string> | "all" = new Set();
  #errors: ValidationIssue[] = [];

  constructor(schema: InterfaceSchema<T>) {
    definitionOf(schema, "Live");
    this.#schema = schema;
  }

  get errors(): ValidationIssue[] {
    return this.#errors;
  }

  get isValid(): boolean {
    return !this.#errors.length;
  }

  /** Calls `listener` after each validation. Gives the function that stops that. */
  onValidation(listener: (state: LiveState) => void): () => void {
    return subscribe(this.#listeners, listener);
  }

  /** Stores one value and gives its state. Fields with a condition on it are checked again. */
  validateField(field: FieldPath<T>, value: unknown): LiveState {
    this.#data = withValue(this.entered, stepsOf(this.#schema, field), value);
    if (this.#touched !== "all") this.#touched.add(field);
    this.#validate();
    const errors = this.#errors.filter((error) => isWithin(error, field));
    return { isValid: !errors.length, errors };
  }

  /** Validates `data`, or else what has been entered. From here on, every field's errors count. */
  validateAll(data: unknown = this.entered): LiveResult<T> {
    this.#data = data;
    this.#touched = "all";
    return this.#validate();
  }

  protected get entered(): unknown {
    return this.#data;
  }

  #validate(): LiveResult<T> {
    const result = liveResult(this.#schema.safeParse(this.#data));
    const touched = this.#touched;
    this.#errors = result.errors.filter(
      (error) => touched === "all" || [...touched].some((field) => isWithin(error, field)),
    );
    const state = { isValid: this.isValid, errors: this.#errors };
    for (const listener of [...this.#listeners]) listener(state);
    return result;
  }
}

function isWithin({ path }: ValidationIssue, field: string): boolean {
  return `${path.join(".")}.`.startsWith(`${field}.`);
}

/** The keys of a path, which must start at a field of the schema. */
export function stepsOf(schema: InterfaceSchema<unknown>, field: string): string[] {
  const steps = Object.hasOwn(schema.definition, field) ? [field] : field.split(".");
  definitionOf(schema, "Live", steps.slice(0, 1));
  if (steps.length <= maxDepth) return steps;
  throw new FlowsmithError({
    code: "too-deep",
    place: "Live",
    message: `the path has more than ${maxDepth} steps`,
    fix: "Name a field of the schema.",
  });
}

/** A copy of `data` with `value` at the end of `steps`. */
export function withValue(
  data: unknown,
  [key, ...rest]: readonly string[],
  value: unknown,
): unknown {
  if (key === undefined) return value;
  if (/^\d{1,5}$/.test(key) && !isPlainObject(data)) {
    const items: unknown[] = Array.isArray(data) ? [...data] : [];
    items[Number(key)] = withValue(items[Number(key)], rest, value);
    return items;
  }
  const fields = isPlainObject(data) ? data : {};
  const old = Object.hasOwn(fields, key) ? fields[key] : undefined;
  // A computed key makes an own property, also of `__proto__`.
  return { ...fields, [key]: withValue(old, rest, value) };
}
