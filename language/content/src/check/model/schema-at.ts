import { asName, isObject, own, type JsonObject } from "../../load/json-value.js";
import { COMPUTED } from "../syntax/scan-text.js";

export interface SchemaLookup {
  /** The declaration that the path ends at, if the schema can tell. */
  readonly field?: unknown;
  /** The segment that the schema lacks, and the type that it was looked for in. */
  readonly lacks?: { readonly segment: string; readonly type: JsonObject; readonly inList?: true };
}

const isIndex = (segment: string): boolean => /^(\d+|_index\d*_)$/.test(segment);

/** Follows a path through Player's flat schema. A type that it does not define may hold anything. */
export function schemaAt(schema: unknown, segments: readonly string[]): SchemaLookup {
  let field: unknown = { type: "ROOT" };
  let needsItem = false;
  for (const segment of segments) {
    const type = own(schema, asName(own(field, "type")));
    if (needsItem) {
      needsItem = false;
      if (own(field, "isRecord") || isIndex(segment) || segment.includes(COMPUTED)) continue;
      return segment === "length" ? {} : { lacks: { segment, type: {}, inList: true } };
    }
    if (!isObject(type)) return {};
    const isComputed = segment.includes(COMPUTED) || /_index\d*_/.test(segment);
    // Player spells an index `[]` and a record's key `{}`, so a type may declare its items by these.
    const item = isIndex(segment) || isComputed ? own(type, "[]") : undefined;
    field = own(type, segment) ?? item ?? own(type, "{}");
    if (field === undefined) {
      return isComputed || (segment === "length" && "[]" in type)
        ? {}
        : { lacks: { segment, type } };
    }
    needsItem = Boolean(own(field, "isArray") || own(field, "isRecord"));
  }
  return { field };
}

/** What Player reads where the data has no value. The common types bring two defaults. */
export function defaultAt(schema: unknown, segments: readonly string[]): unknown {
  const { field } = schemaAt(schema, segments);
  return (
    own(field, "default") ?? own({ BooleanType: false, StringType: "" }, asName(own(field, "type")))
  );
}
