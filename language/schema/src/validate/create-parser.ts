import type * as z from "zod";
import type { FieldOf } from "../model/field.js";
import type { Failure } from "./failure.js";
import { toZod } from "./to-zod.js";
import type { ValidationIssue, ValidationResult } from "./validation-result.js";

const UNKNOWN_KEY: Failure = { code: "EUNKNOWN", message: "Unknown field", expected: "no value" };

/** `safeParse` for a definition whose type is `T`. zod's schema is made at the first call. */
export function createParser<T>(root: FieldOf<"object">): (data: unknown) => ValidationResult<T> {
  let schema: z.core.$ZodType | undefined;
  // Nothing that the notation can say is asynchronous, and what passes it is a T.
  const run = (value: unknown, context: z.core.ParseContextInternal): z.core.ParsePayload<T> =>
    (schema ??= toZod(root))._zod.run({ value, issues: [] }, context) as z.core.ParsePayload<T>;

  return (data) => {
    let payload: z.core.ParsePayload<T>;
    try {
      payload = run(data, { async: false });
    } catch (error) {
      // zod spreads a list's issues into a call, and some 100,000 of them overflow the stack.
      if (!(error instanceof RangeError)) throw error;
      payload = run(data, { async: false, abortEarly: true });
    }
    return payload.issues.length
      ? { success: false, errors: toIssues(payload.issues) }
      : { success: true, data: payload.value };
  };
}

/** From zod's raw issues: finishing them first would cost more than the parse did. */
function toIssues(raws: readonly z.core.$ZodRawIssue[]): ValidationIssue[] {
  const issues: ValidationIssue[] = [];
  let previous: z.core.$ZodRawIssue | undefined;
  for (const raw of raws) {
    // No key of a definition or of a record of text is a symbol.
    const path = (raw.path ?? []) as ValidationIssue["path"];
    if (raw.code === "unrecognized_keys") {
      for (const key of raw.keys)
        issues.push(toIssue([...path, key], UNKNOWN_KEY, raw.input?.[key]));
    } else if (!previous || !isSamePath(previous.path ?? [], path)) {
      // Every schema and check that toZod makes has an error map that gives a Failure.
      const failure = raw.inst?._zod.def.error?.(raw as never) as Failure;
      issues.push(toIssue(path, failure, raw.input));
    }
    previous = raw;
  }
  return issues;
}

/** zod also measures a value of the wrong type, if it has a length. One error a value is enough. */
function isSamePath(a: readonly PropertyKey[], b: readonly PropertyKey[]): boolean {
  return a.length === b.length && a.every((key, at) => key === b[at]);
}

function toIssue(
  path: ValidationIssue["path"],
  failure: Failure,
  received: unknown,
): ValidationIssue {
  const { message, code, expected } = failure;
  return { path, message, code, expected, received, receivedType: typeName(received) };
}

function typeName(value: unknown): string {
  if (typeof value === "string") return "String";
  return typeof value === "number" ? "Number" : Object.prototype.toString.call(value).slice(8, -1);
}
