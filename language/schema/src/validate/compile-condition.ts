import type { Condition, Test } from "../model/condition.js";
import type { Fields } from "../model/field.js";
import { emptyIsAbsent } from "../model/messages.js";
import { coerce } from "./coerce.js";

/** Holds the input of an object while that object is being parsed. */
export interface Current {
  input: unknown;
}

/** A condition as a function of the objects that are being parsed. */
export function compileCondition(
  condition: Condition,
  currentOf: (owner: Fields | undefined) => Current,
  isLoose: boolean,
): () => boolean {
  const compile = (operand: Condition): (() => boolean) =>
    compileCondition(operand, currentOf, isLoose);
  if (condition.kind === "test") {
    const { path, target } = condition;
    const current = currentOf(condition.owner);
    const holds = predicate(condition);
    const readers = path.map(reader);
    return () => {
      let value = current.input;
      for (const read of readers) value = read(value);
      return holds(isLoose && target ? coerce(target, value) : value);
    };
  }
  if (condition.kind === "not") {
    const operand = compile(condition.operand);
    return () => !operand();
  }
  const operands = condition.operands.map(compile);
  return condition.kind === "and"
    ? () => operands.every((operand) => operand())
    : () => operands.some((operand) => operand());
}

function reader(key: string): (parent: unknown) => unknown {
  const mustBeOwn = key in Object.prototype;
  return (parent) =>
    parent == null || (mustBeOwn && !Object.hasOwn(parent, key)) ? undefined : Object(parent)[key];
}

function predicate({ operator, args, target }: Test): (value: unknown) => boolean {
  const text = String(args[0]);
  const [low, high] = [Number(args[0]), Number(args[1])];
  switch (operator) {
    case "truthy":
      return Boolean;
    case "exists":
      return target && emptyIsAbsent(target)
        ? (value) => value != null && value !== ""
        : (value) => value != null;
    case "null":
      return (value) => value === null;
    case "empty":
      return (value) =>
        value == null ||
        value === "" ||
        (typeof value === "object" && !(value instanceof Date) && !Object.keys(value).length);
    case "in": {
      const values = new Set<unknown>(args);
      return (value) => values.has(value);
    }
    case "contains":
      return (value) =>
        typeof value === "string"
          ? value.includes(text)
          : Array.isArray(value) && value.includes(args[0]);
    case "startsWith":
    case "endsWith":
      return (value) => typeof value === "string" && value[operator](text);
    case "between":
      return (value) => typeof value === "number" && value >= low && value <= high;
    case "<":
      return (value) => typeof value === "number" && value < low;
    case "<=":
      return (value) => typeof value === "number" && value <= low;
    case ">":
      return (value) => typeof value === "number" && value > low;
    case ">=":
      return (value) => typeof value === "number" && value >= low;
  }
}
