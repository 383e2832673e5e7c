import { asName } from "../../load/json-value.js";
import { error, warning, type Flaw } from "../flaw.js";
import type { Survey } from "../survey.js";
import { isComputed } from "../syntax/scan-text.js";
import { excerpt } from "../walk/excerpt.js";
import { child, holdsString } from "../walk/place.js";

const NUMBERS = new Map([
  ["length", ["min", "max", "exact"]],
  ["min", ["value"]],
  ["max", ["value"]],
]);

function regexFault(pattern: string): string | undefined {
  // The validator reads /source/flags, and keeps the last flag.
  const [, source = pattern, flag] = /^\/(.*)\/(\w)*$/.exec(pattern) ?? [];
  try {
    return void new RegExp(source, flag);
  } catch (failure) {
    return failure instanceof Error ? failure.message : String(failure);
  }
}

/** The common validators get parameters that they can use. */
export function* validationParams({ validations, views }: Survey): Iterable<Flaw> {
  for (const list of views.map((view) => child(view, "validation"))) {
    if (list.value === undefined || Array.isArray(list.value)) continue;
    yield warning(list, {
      code: "invalid-validation",
      message: "Player ignores a view's validation unless it is an array",
      fix: "Put it in an array.",
    });
  }
  for (const validation of validations) {
    const { type, regex } = validation.value;
    for (const param of (NUMBERS.get(asName(type)) ?? [])
      .map((key) => child(validation, key))
      .filter(holdsString)) {
      // A comparison turns "5" into a number, which the strict one of `exact` does not.
      if (param.key !== "exact" && !Number.isNaN(Number(param.value))) continue;
      const outcome = param.key === "exact" ? "fails" : "passes";
      yield error(param, {
        code: "invalid-validation",
        message: `${excerpt(param.value)} is not read as a number, so the check always ${outcome}`,
        fix: 'Write a number. To compare with data, use a validation of type "expression".',
      });
    }
    const fault =
      type === "regex" && typeof regex === "string" && !isComputed(regex) && regexFault(regex);
    if (fault)
      yield error(child(validation, "regex"), {
        code: "invalid-validation",
        message: fault,
        fix: "Correct the pattern.",
      });
  }
}
