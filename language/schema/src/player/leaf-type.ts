import type { Schema } from "@player-ui/types";
import type { Field } from "../model/field.js";
import { refusalsOf, takesText } from "../model/messages.js";
import type { Case } from "./validations.js";

type Format = "integer" | "commaNumber";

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

function numbersOf(field: Field): Format | undefined {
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
 * An input gives text, so a number needs a format to be stored as one. `integer` hides a fraction
 * from validators, and so is used only where an expression can look at the value instead.
 */
export function formatOf(cases: readonly Case[], hasBinding: boolean): Format | undefined {
  if (cases.some(({ field }) => takesText(field))) return undefined;
  const formats = cases.flatMap(({ field }) => numbersOf(field) ?? []);
  if (!formats.length) return undefined;
  return hasBinding && !formats.includes("commaNumber") ? "integer" : "commaNumber";
}

/** Player's types with a default are avoided: it would store that in a field that was left out. */
export function leafType(cases: readonly Case[], format: Format | undefined): Schema.DataType {
  const isPlainInteger = ({ field, isUnenforced }: Case): boolean =>
    !isUnenforced && field.kind === "number";
  if (format === "integer" && cases.every(isPlainInteger)) return { type: "IntegerType" };
  if (format) return { type: "NumberType", format: { type: format } };
  if (cases.some(({ field }) => takesText(field))) return { type: "TextType" };
  return { type: cases.some(({ field }) => field.kind === "boolean") ? "FlagType" : "AnyType" };
}
