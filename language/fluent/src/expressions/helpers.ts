import {
  spellAsBinding,
  spellAsExpression,
  type ExpressionValue,
  type Tagged,
} from "../tags/tagged-value.js";
import { functionName } from "./function-name.js";
import { chain, CONDITIONAL, node, operand, TEST, UNARY } from "./precedence.js";
import { toNode, type Operand } from "./to-node.js";
import type { Assignable, Sum, ValueOf } from "./value-types.js";

type Condition = ExpressionValue<boolean>;
type Numeric = number | Tagged<number | null>;
type Ordered = string | number | Tagged<string | number | null>;

function join(
  operator: string,
  operands: readonly unknown[],
  ifNone?: unknown,
): ExpressionValue<never> {
  return chain(
    operator,
    (operands.length ? operands : [ifNone]).map((value) => toNode(value)),
  );
}

/** `a && b && …`. As in JavaScript, it stops at the first falsy operand and gives that. */
export function and<A extends Operand[]>(...operands: A): ExpressionValue<ValueOf<A[number]>> {
  return join("&&", operands, true);
}

/** `a || b || …`. As in JavaScript, it stops at the first truthy operand and gives that. */
export function or<A extends Operand[]>(...operands: A): ExpressionValue<ValueOf<A[number]>> {
  return join("||", operands, false);
}

/** `!value` */
export function not(value: Operand): Condition {
  return node(`!${operand(toNode(value), UNARY)}`, UNARY);
}

/** `!!value`. Player hides an asset only when its applicability is exactly `false`. */
export function truthy(value: Operand): Condition {
  return not(not(value));
}

/** `!(a || b || …)` */
export function nor(...operands: Operand[]): Condition {
  return not(or(...operands));
}

/** `!(a && b && …)` */
export function nand(...operands: Operand[]): Condition {
  return not(and(...operands));
}

/** Whether exactly one of the two is truthy. */
export function xor(left: Operand, right: Operand): Condition {
  // Player parses `^` but gives undefined for it.
  return notEqual(not(left), not(right));
}

/** `left == right` */
export function equal(left: Operand, right: Operand): Condition {
  return join("==", [left, right]);
}

/** `left === right` */
export function strictEqual(left: Operand, right: Operand): Condition {
  return join("===", [left, right]);
}

/** `left != right` */
export function notEqual(left: Operand, right: Operand): Condition {
  return join("!=", [left, right]);
}

/** `left !== right` */
export function strictNotEqual(left: Operand, right: Operand): Condition {
  return join("!==", [left, right]);
}

/** `left > right` */
export function greaterThan(left: Ordered, right: Ordered): Condition {
  return join(">", [left, right]);
}

/** `left >= right` */
export function greaterThanOrEqual(left: Ordered, right: Ordered): Condition {
  return join(">=", [left, right]);
}

/** `left < right` */
export function lessThan(left: Ordered, right: Ordered): Condition {
  return join("<", [left, right]);
}

/** `left <= right` */
export function lessThanOrEqual(left: Ordered, right: Ordered): Condition {
  return join("<=", [left, right]);
}

/** `a + b + …`: a sum, or joined text if any operand is a string. */
export function add<A extends Ordered[]>(...operands: A): ExpressionValue<Sum<A[number]>> {
  return join("+", operands, 0);
}

/** `a * b * …` */
export function multiply(...operands: Numeric[]): ExpressionValue<number> {
  return join("*", operands, 1);
}

/** `left - right` */
export function subtract(left: Numeric, right: Numeric): ExpressionValue<number> {
  return join("-", [left, right]);
}

/** `left / right` */
export function divide(left: Numeric, right: Numeric): ExpressionValue<number> {
  return join("/", [left, right]);
}

/** `left % right` */
export function modulo(left: Numeric, right: Numeric): ExpressionValue<number> {
  return join("%", [left, right]);
}

/** `test ? ifTrue : ifFalse` */
export function conditional<const A extends Operand, const B extends Operand>(
  test: Operand,
  ifTrue: A,
  ifFalse: B,
): ExpressionValue<ValueOf<A | B>> {
  return node(`${operand(toNode(test), TEST)} ? ${print(ifTrue)} : ${print(ifFalse)}`, CONDITIONAL);
}

/** `name(a, b, …)`, for a function that gives a `T`. */
export function call<T = never>(name: string, ...args: Operand[]): ExpressionValue<NoInfer<T>> {
  return node(`${functionName(name)}(${args.map(print).join(", ")})`);
}

/** A JavaScript value as an expression. */
export function literal<const V extends Operand>(value: V): ExpressionValue<ValueOf<V>> {
  return join("", [value]);
}

/** `target = value`, which gives the value. */
export function assign<T = never>(
  target: Tagged<T, "binding">,
  value: NoInfer<Assignable<T>>,
): ExpressionValue<T> {
  // Player ignores an assignment to anything but a binding, without a word.
  return join("=", [node(`{{${spellAsBinding(toNode(target))}}}`), value]);
}

function print(value: Operand): string {
  return spellAsExpression(toNode(value));
}
