import { FlowsmithError } from "flowsmith";
import * as z from "zod";
import type * as core from "zod/v4/core";
import { checkNesting } from "../data/check-nesting.js";
import { isScalar, type Field, type FieldOf, type Json } from "../model/field.js";
import { ISO_DATE } from "../model/formats.js";
import { failsWith, type Failure } from "./failure.js";

/** `schema` with the field's rules as zod's checks. */
export function withRules(schema: z.ZodType, field: Field): z.ZodType {
  const checks = field.rules.flatMap((rule): core.$ZodCheck<never>[] => {
    const params = failsWith(field, rule);
    switch (rule.kind) {
      case "min":
        return [(rule.exclusive ? z.gt : z.gte)(rule.limit, params)];
      case "max":
        return [(rule.exclusive ? z.lt : z.lte)(rule.limit, params)];
      case "minLength":
        return [z.minLength(rule.limit, params)];
      case "maxLength":
        return [z.maxLength(rule.limit, params)];
      case "pattern":
        return [z.regex(rule.regex, params)];
      case "integer":
        return [z.int(params)];
      case "nonZero":
        return [z.refine((value) => value !== 0, params)];
      default:
        return [];
    }
  });
  // The parser gives a rule only to the kind of field that it fits, which no type here records.
  return checks.length ? schema.check(...(checks as core.$ZodCheck<unknown>[])) : schema;
}

export function dateSchema(field: Field): core.$ZodType {
  return z.preprocess(
    (value) => (typeof value === "string" && ISO_DATE.test(value) ? new Date(value) : value),
    z.date(failsWith(field)),
  );
}

export function literalSchema(field: FieldOf<"literal">): core.$ZodType {
  const { values } = field;
  if (values.every(isScalar)) return z.literal(values, failsWith(field));
  return z.custom((value) => values.some((one) => isSame(one, value)), failsWith(field));
}

/** Its depth is bounded by the constant's, whatever `value` is. */
function isSame(constant: Json, value: unknown): boolean {
  if (isScalar(constant) || typeof value !== "object" || value === null) return constant === value;
  const entries = Object.entries(constant);
  const typeOf = (one: unknown): string => Object.prototype.toString.call(one);
  return (
    typeOf(constant) === typeOf(value) &&
    entries.length === Object.keys(value).length &&
    entries.every(([key, one]) => Object.hasOwn(value, key) && isSame(one, Reflect.get(value, key)))
  );
}

/** Only here can data go deeper than the schema does. */
export function anySchema(field: Field, depth: number): core.$ZodType {
  const nesting = (value: unknown): Failure | undefined => {
    try {
      checkNesting(value, "", depth);
      return undefined;
    } catch (error) {
      if (!(error instanceof FlowsmithError)) throw error;
      const message = error.problems[0]?.message.replace(/^the/, "The") ?? error.message;
      return { code: "EDEPTH", message, expected: field.label };
    }
  };
  const absent = failsWith(field).error;
  return z.custom((value) => (typeof value === "object" ? !nesting(value) : value !== undefined), {
    error: (issue) => nesting(issue.input) ?? absent(issue),
  });
}
