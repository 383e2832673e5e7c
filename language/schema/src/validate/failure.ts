import type { Field, Rule } from "../model/field.js";
import { messageOf, refusalsOf } from "../model/messages.js";
import type { ErrorCode } from "./validation-result.js";

/** The part of an issue that is known before any data is. zod takes it as an error map's result. */
export interface Failure {
  readonly code: ErrorCode;
  readonly message: string;
  readonly expected: string;
}

export interface FailureParams {
  readonly error: (issue: { readonly input?: unknown }) => Failure;
  readonly abort: true;
}

/** zod's parameters for a field's type, or for one of its rules. */
export function failsWith(field: Field, rule?: Rule): FailureParams {
  const { missing, wrongType = "" } = refusalsOf(field);
  const expected = field.label;
  const message = rule ? messageOf(field, rule) : wrongType;
  const wrong: Failure = { code: codeOf(field, rule), message, expected };
  const absent: Failure = missing ? { code: "EMISSING", message: missing, expected } : wrong;
  return { error: ({ input }) => (input == null || input === "" ? absent : wrong), abort: true };
}

function codeOf({ kind }: Field, rule?: Rule): ErrorCode {
  if (!rule) return kind === "literal" ? "EVALIDATION" : "ETYPE";
  if (rule.kind === "pattern") return "EVALIDATION";
  return kind === "array" ? "EARRAY" : kind === "number" ? "ENUMBER" : "ESTRING";
}
