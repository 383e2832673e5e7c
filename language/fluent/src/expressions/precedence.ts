import {
  PRECEDENCE,
  spellAsExpression,
  TaggedValue,
  type ExpressionValue,
  type Tagged,
} from "../tags/tagged-value.js";

// Player binds `?:` looser than `=`, so an assigned conditional needs parentheses that
// JavaScript would not.
export const CONDITIONAL = 0;
/** The loosest thing that the test of a conditional may be without parentheses. */
export const TEST = 2;
export const UNARY = 12;

/** Player's binary operators and their precedence. All of them group to the left, even `=`. */
export const OPERATORS: ReadonlyMap<string, number> = new Map(
  "= += -= &= |=,||,&&,|,^,&,== != === !==,< > <= >=,<< >> >>>,+ -,* / %"
    .split(",")
    .flatMap((group, level) => group.split(" ").map((operator) => [operator, level + 1] as const)),
);

/**
 * A node of an expression. It is printed as it is made, and keeps the precedence of its outermost
 * operator, which is all that its parent needs to know.
 */
export function node(source: string, precedence?: number): ExpressionValue<never> {
  return new TaggedValue("expression", source, precedence);
}

/** The source of `value`, in parentheses if it binds looser than `needed`. */
export function operand(value: Tagged, needed: number): string {
  const source = spellAsExpression(value);
  return value[PRECEDENCE] < needed ? `(${source})` : source;
}

/** Joins one or more operands with a binary operator. */
export function chain(operator: string, operands: readonly Tagged[]): ExpressionValue<never> {
  const level = OPERATORS.get(operator) ?? CONDITIONAL;
  const [only] = operands;
  if (only && operands.length === 1) return node(spellAsExpression(only), only[PRECEDENCE]);
  return node(
    operands.map((value, at) => operand(value, at ? level + 1 : level)).join(` ${operator} `),
    level,
  );
}
