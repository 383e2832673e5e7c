import { isInterfaceSchema, type DataSchema } from "../define/data-schema.js";
import { toField } from "./to-field.js";

/** The top-level keys of a schema. None if it is not of an object. */
export function fieldNames(schema: DataSchema): string[] {
  if (isInterfaceSchema(schema)) return Object.keys(schema.definition);
  // Reading a zod schema in full takes many probes.
  if ("shape" in schema) return Object.keys(Object(schema.shape));
  const field = toField(schema);
  return field.kind === "object" ? [...field.fields.keys()] : [];
}
