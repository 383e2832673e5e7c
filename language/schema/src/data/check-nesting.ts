import { FlowsmithError } from "flowsmith";
import { hasFields, type Fields } from "./fields.js";

export const maxDepth = 500;

/** Instances are left closed: a database row may well point back at its connection. */
function isPlainData(value: unknown): value is Fields {
  if (!hasFields(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Array.isArray(value);
}

/** The objects on a way down that is too long, deepest first. Nothing is recorded until one is found. */
function tooDeep(value: unknown, depth: number): object[] | undefined {
  if (!isPlainData(value)) return undefined;
  if (depth >= maxDepth) return [value];
  let trail: object[] | undefined;
  if (Array.isArray(value)) {
    for (const item of value) if (typeof item === "object") trail ??= tooDeep(item, depth + 1);
  } else {
    for (const key in value)
      if (typeof value[key] === "object") trail ??= tooDeep(value[key], depth + 1);
  }
  return trail && [...trail, value];
}

/** The error for a value in which a walk went past the limit. */
export function nestingError(value: unknown, place: string): FlowsmithError {
  const trail = tooDeep(value, 0) ?? [];
  return new FlowsmithError(
    new Set(trail).size < trail.length
      ? {
          code: "cyclic-data",
          place,
          message: "the value is cyclic: it contains itself",
          fix: "Replace the circular reference with an id, or select only the fields you need.",
        }
      : {
          code: "too-deep",
          place,
          message: `the value is nested more than ${maxDepth} levels deep`,
          fix: "Flatten it, and check that it is not cyclic.",
        },
  );
}

/** Refuses data that contains itself, or that goes past the limit when it stands at `depth`. */
export function checkNesting(value: unknown, place: string, depth = 0): void {
  if (tooDeep(value, depth)) throw nestingError(value, place);
}
