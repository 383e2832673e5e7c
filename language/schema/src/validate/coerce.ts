import type { Field } from "../model/field.js";

const DECIMAL = /^\s*[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?\s*$/i;
const FLAGS = new Map<unknown, boolean>([
  ["true", true],
  ["false", false],
  ["1", true],
  ["0", false],
  [1, true],
  [0, false],
]);

/**
 * What a loose schema makes of a value. It converts only where nothing is guessed: zod's own
 * coercion would turn "false" into true, and null into 0.
 */
export function coerce(field: Field, value: unknown): unknown {
  const isPrimitive = typeof value === "number" || typeof value === "boolean";
  if (!isPrimitive && typeof value !== "string") return value;
  switch (field.kind) {
    case "string":
      return String(value);
    case "number":
      return !isPrimitive && DECIMAL.test(value) ? Number(value) : value;
    case "boolean":
      return FLAGS.get(value) ?? value;
    case "date":
      return typeof value === "number" ? new Date(value) : value;
    case "literal":
      if (field.values.includes(value)) return value;
      return (
        field.values.find((one) => typeof one !== "object" && `${one}` === `${value}`) ?? value
      );
    default:
      return value;
  }
}
