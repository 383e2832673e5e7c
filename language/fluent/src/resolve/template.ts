import { FlowsmithError } from "../core/flowsmith-error.js";
import type { AnyInput, BindingInput, TemplateInput } from "../builders/input-types.js";
import { elementBinding, indexValue, type BindingTree } from "../tags/binding-tree.js";
import type { ExpressionValue, Tagged } from "../tags/tagged-value.js";

// Registered, so that the ESM and CommonJS builds accept each other's templates.
export const VALUE_AT: unique symbol = Symbol.for("flowsmith.template");

export interface TemplateOptions<Value> {
  /** The array to repeat over. */
  readonly data: BindingInput;
  /** The owner's array that the items go to. */
  readonly output: string;
  /** One item. `_index_` in it stands for the item's index. */
  readonly value: Value;
  /** Whether the items follow later changes of the data. */
  readonly dynamic?: boolean | undefined;
  /** Where the items go among the fixed ones. */
  readonly placement?: "prepend" | "append" | undefined;
}

/** Repeats `value` for each item of `data`. Give it to `withTemplate`, or put it in an array. */
export function template<const Value extends AnyInput>(
  options: TemplateOptions<Value>,
): TemplateOptions<Value> & TemplateInput<Value> {
  return { [VALUE_AT]: () => options.value, ...options };
}

/**
 * Repeats an item for each element of `data`, at its place in an array. `render` runs when the
 * owner is built.
 *
 * @example collection().withValues([each(data.pets, (pet) => text().withValue(pet.name))])
 */
export function each<Item = never, const Value = unknown>(
  data: Tagged<readonly Item[] | null, "binding"> | string,
  render: (item: BindingTree<Item>, index: ExpressionValue<number>) => Value,
  options?: { readonly dynamic?: boolean | undefined },
): TemplateInput<Value> {
  return {
    data,
    dynamic: options?.dynamic,
    [VALUE_AT]: (depth) => render(elementBinding(data, depth), indexValue(depth)),
  };
}

export function isTemplate(value: unknown): value is TemplateInput {
  return typeof value === "object" && !!value && VALUE_AT in value;
}

export function misplacedTemplate(): FlowsmithError {
  return new FlowsmithError({
    code: "misplaced-template",
    message: "Player cannot express a template here, nor between two fixed items",
    fix: "Put it at one end of an array, or in a collection of its own.",
  });
}
