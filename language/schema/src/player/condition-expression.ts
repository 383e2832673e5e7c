import {
  and,
  b,
  e,
  eq,
  gt,
  gte,
  lt,
  lte,
  neq,
  not,
  or,
  strictEq,
  strictNeq,
  truthy,
  type Tagged,
} from "flowsmith";
import { branchesOf } from "../model/change-field.js";
import type { Condition, Test } from "../model/condition.js";
import type { Fields } from "../model/field.js";
import { emptyIsAbsent } from "../model/messages.js";
import { canBeWritten, isNumber, isOneOf, isText, lengthOf, type Value } from "./value-tests.js";

const COMPARISONS = { "<": lt, "<=": lte, ">": gt, ">=": gte };

/** Whether Player finds a key in its schema, and can read it in an expression. */
export function isPlainKey(key: string): boolean {
  return /^[^\s"'()*.=[\]`{}]+$/.test(key) && !(key in Object.prototype);
}

/** The condition as an expression, or else why it cannot be one. `paths` has each object's path. */
export function conditionExpression(
  condition: Condition,
  paths: ReadonlyMap<Fields | undefined, readonly string[] | undefined>,
): Tagged | string {
  if (condition.kind === "test") {
    const start = paths.get(condition.owner);
    if (!start) return "a validation cannot tell which item of a list or record it is run for";
    const path = [...start, ...condition.path];
    if (!path.every(isPlainKey)) return `an expression cannot read ${path.join(".")}`;
    if (!canBeWritten(condition.args)) return "an expression cannot hold a backslash";
    return testExpression(condition, valueAt(path));
  }
  const inner = condition.kind === "not" ? [condition.operand] : condition.operands;
  const operands = inner.map((operand) => conditionExpression(operand, paths));
  const reason = operands.find((operand) => typeof operand === "string");
  if (reason) return reason;
  return condition.kind === "not"
    ? not(operands[0])
    : (condition.kind === "and" ? and : or)(...operands);
}

function valueAt(path: readonly string[]): Value {
  if (path.length < 2 || path.at(-1) !== "length") return b`${path.join(".")}`;
  const whole = valueAt(path.slice(0, -1));
  return e`${whole} == null ? undefined : ${lengthOf(whole)}`;
}

function testExpression({ operator, args, target }: Test, value: Value): Tagged | string {
  const text = String(args[0]);
  const [low, high] = [Number(args[0]), Number(args[1])];
  const spelledAt = (offset: (at: number) => Value | number): Tagged =>
    and(
      isText(value),
      ...text.split("").map((unit, at) => strictEq(e`${value}[${offset(at)}]`, unit)),
    );
  switch (operator) {
    case "truthy":
      return truthy(value);
    case "exists":
      return target && emptyIsAbsent(target)
        ? and(neq(value, null), strictNeq(value, ""))
        : neq(value, null);
    case "null":
      return strictEq(value, null);
    case "empty":
      if (!target || branchesOf(target).some(({ kind }) => /any|record|object|union/.test(kind))) {
        return "an expression cannot tell an empty object from a full one";
      }
      return or(eq(value, null), strictEq(lengthOf(value), 0));
    case "in":
      return isOneOf(value, args);
    case "contains":
      return "an expression cannot search text or a list";
    case "startsWith":
      return spelledAt((at) => at);
    case "endsWith":
      return spelledAt((at) => e`${lengthOf(value)} - ${text.length - at}`);
    case "between":
      return and(isNumber(value), gte(value, low), lte(value, high));
    default:
      return and(isNumber(value), COMPARISONS[operator](value, low));
  }
}
