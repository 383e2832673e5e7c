import * as z from "zod";
import * as core from "zod/v4/core";
import type { Field, FieldOf, Fields, SchemaOptions } from "../model/field.js";
import { emptyIsAbsent } from "../model/messages.js";
import { ANY } from "../notation/named-types.js";
import { coerce } from "./coerce.js";
import { compileCondition, type Current } from "./compile-condition.js";
import { failsWith } from "./failure.js";
import { anySchema, dateSchema, literalSchema, withRules } from "./leaf-schemas.js";
import { step } from "./step.js";

type Schema = core.$ZodType;

/** The zod schema that enforces a definition. */
export function toZod(root: FieldOf<"object">): Schema {
  const currents = new Map<Fields | undefined, Current>();
  const currentOf = (owner: Fields | undefined): Current => {
    const current = currents.get(owner) ?? { input: undefined };
    currents.set(owner, current);
    return current;
  };
  return objectSchema(root, 0);

  function fieldSchema(field: Field, options: SchemaOptions, depth: number): Schema {
    const present = presentSchema(field, options, depth);
    const schema = field.kind === "when" ? present : allowingAbsence(present, field, options);
    if (!options.loose || !/string|number|boolean|date|literal/.test(field.kind)) return schema;
    return step((payload, context) => {
      payload.value = coerce(field, payload.value);
      return schema._zod.run(payload, context);
    });
  }

  function presentSchema(field: Field, options: SchemaOptions, depth: number): Schema {
    const inner = (child: Field): Schema => fieldSchema(child, options, depth + 1);
    switch (field.kind) {
      case "string":
        return withRules(z.string(failsWith(field)), field);
      case "number":
        return withRules(z.number(failsWith(field)), field);
      case "boolean":
        return z.boolean(failsWith(field));
      case "date":
        return dateSchema(field);
      case "any":
        return anySchema(field, depth);
      case "literal":
        return literalSchema(field);
      case "array":
        return withRules(z.array(inner(field.item), failsWith(field)), field);
      case "record":
        return recordSchema(field, inner(field.value));
      case "object":
        return objectSchema(field, depth);
      case "union": {
        const members = (loose: boolean): Schema[] =>
          field.members.map((member) => fieldSchema(member, { loose }, depth));
        // A value that fits a member as it is must not be converted for an earlier one.
        return z.union(
          [...members(false), ...(options.loose ? members(true) : [])],
          failsWith(field),
        );
      }
      case "when": {
        const holds = compileCondition(field.condition, currentOf, !!options.loose);
        const yes = fieldSchema(field.yes, options, depth);
        const no = fieldSchema(field.no, options, depth);
        return step((payload, context) => (holds() ? yes : no)._zod.run(payload, context));
      }
    }
  }

  function recordSchema(field: FieldOf<"record">, value: Schema): Schema {
    if (!field.key) return z.record(z.string(), value, failsWith(field));
    const key = presentSchema(field.key, {}, 0);
    const message = field.message ?? `The key must be ${field.key.label}`;
    const wrongKey = { code: "EVALIDATION", message, expected: field.label };
    const { error } = failsWith(field);
    return z.record(
      z.string().refine((text) => core.safeParse(key, text).success),
      value,
      { error: (issue) => (issue.code === "invalid_key" ? wrongKey : error(issue)) },
    );
  }

  function objectSchema(field: FieldOf<"object">, depth: number): Schema {
    const { fields, options } = field;
    const shape: Record<string, Schema> = {};
    for (const [key, child] of fields) shape[key] = fieldSchema(child, options, depth + 1);
    // At the top there is no field to call required.
    let object = z.object(shape, failsWith(depth ? field : { ...field, optional: true }));
    if (options.strict) object = object.catchall(z.never());
    if (options.allowUnknown) object = object.catchall(z.optional(anySchema(ANY, depth + 1)));

    // A field called `constructor` or `toString` must not find the one that every object inherits.
    const hidesInherited = [...fields.keys()].some((key) => key in Object.prototype);
    const current = currents.get(fields);
    if (depth && !current && !hidesInherited) return object;
    // zod compiles down to the nearest step, and goes on without where `new Function` is forbidden.
    const compiled = z.compile(object);
    if (!current && !hidesInherited) return compiled;
    const held = currentOf(fields);
    return step((payload, context) => {
      if (hidesInherited && core.util.isObject(payload.value)) {
        payload.value = Object.assign(Object.create(null), payload.value);
      }
      const outer = held.input;
      held.input = payload.value;
      try {
        return compiled._zod.run(payload, context);
      } finally {
        held.input = outer;
      }
    });
  }
}

function allowingAbsence(present: Schema, field: Field, options: SchemaOptions): Schema {
  const isEmptyAbsent = emptyIsAbsent(field);
  if (field.fills && field.kind === "literal") {
    return filling(
      present,
      field.values[0],
      (value) => value == null || (isEmptyAbsent && value === ""),
    );
  }
  if (!field.optional) return field.nullable ? z.nullable(present) : present;
  if (options.default !== undefined && core.safeParse(present, options.default).success) {
    const isAbsent = (value: unknown): boolean =>
      value === undefined || (isEmptyAbsent && value === "");
    return filling(z.nullable(present), options.default, isAbsent);
  }
  const optional = z.optional(z.nullable(present));
  if (!isEmptyAbsent) return optional;
  // The outer `optional` spares an absent value the call.
  return z.optional(z.preprocess((value) => (value === "" ? undefined : value), optional));
}

function filling(schema: Schema, filler: unknown, isAbsent: (value: unknown) => boolean): Schema {
  return step((payload, context) => {
    if (isAbsent(payload.value)) {
      payload.value = typeof filler === "object" && filler ? structuredClone(filler) : filler;
    }
    return schema._zod.run(payload, context);
  });
}
