import type { Schema } from "@player-ui/types";
import type { Field } from "../model/field.js";
import { refusalsOf, takesText } from "../model/messages.js";
import type { Case } from "./validations.js";

/**
 * Whether the field can be a `StringType`, for which Player stores "" until something is typed.
 * That must change no verdict. In a list it is also the only way to let "" pass but not a gap.
 */
export function startsEmpty([only, more]: readonly Case[], hasBinding: boolean): boolean {
  if (only?.field.kind !== "string" || more || only.guards.length || only.parents.length)
    return false;
  const { missing, empty } = refusalsOf(only.field);
  if (only.isUnenforced || missing === undefined) return false;
  return empty === missing || (empty === undefined && !hasBinding);
}

function numbersOf(field: Field): "integer" | "commaNumber" | undefined {
  if (field.kind === "number") {
    return field.rules.some(({ kind }) => kind === "integer") ? "integer" : "commaNumber";
  }
  if (takesText(field)) return undefined;
  if (field.kind === "union") return field.members.some(numbersOf) ? "commaNumber" : undefined;
  const numbers =
    field.kind === "literal" ? field.values.filter((one) => typeof one === "number") : [];
  if (!numbers.length) return undefined;
  return numbers.every(Number.isInteger) ? "integer" : "commaNumber";
}

export function mixesNumbersAndText(cases: readonly Case[]): boolean {
  return cases.some(({ field }) => numbersOf(field)) && cases.some(({ field }) => takesText(field));
}

/**
 * An input gives text, so a number needs a format to be stored as one. Types with a default are
 * avoided, since Player would store that default in a field that was left out.
 */
export function leafType(cases: readonly Case[], isStringType: boolean): Schema.DataType {
  const fields = cases.map(({ field }) => field);
  if (isStringType) return { type: "StringType" };
  if (fields.some(takesText)) return { type: "TextType" };
  const formats = fields.flatMap((field) => numbersOf(field) ?? []);
  if (formats.length) {
    const isInteger = ({ field, isUnenforced }: Case): boolean =>
      !isUnenforced && field.kind === "number" && numbersOf(field) === "integer";
    if (cases.every(isInteger)) return { type: "IntegerType" };
    const type = formats.includes("commaNumber") ? "commaNumber" : "integer";
    return { type: "NumberType", format: { type } };
  }
  return { type: fields.some(({ kind }) => kind === "boolean") ? "FlagType" : "AnyType" };
}
