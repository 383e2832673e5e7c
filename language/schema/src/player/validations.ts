import type { Validation } from "@player-ui/types";
import { and, e, eq, not, or, strictEq, strictNeq, type Tagged } from "flowsmith";
import type { Field } from "../model/field.js";
import { isContainer, refusalsOf } from "../model/messages.js";
import { checksOf, type Check } from "./checks.js";
import { playerRegex } from "./player-regex.js";
import { isOneOf, type Value } from "./value-tests.js";

/** One thing that a path can hold, and when it does. */
export interface Case {
  readonly field: Field;
  /** The conditions that choose this field. */
  readonly guards: readonly Tagged[];
  /** The tests that its optional parents are there. Inside a list such a test cannot be written. */
  readonly parents: readonly (Tagged | undefined)[];
  /** Its condition cannot be written, which has been reported. */
  readonly isUnenforced?: boolean;
}

export interface Site {
  /** The value's own binding, which nothing in a list or a record has. */
  readonly self: Value | undefined;
  /** Player stores "" for it, so it is never missing. */
  readonly startsEmpty: boolean;
  readonly isFormatted: boolean;
  report(what: string, reason?: string): void;
}

type Reference = Validation.Reference & Record<string, unknown>;

const IN_A_LIST = "a validation cannot name the value that it is run for in a list or a record";

/** A case's validations, in the order that makes Player show the message of `safeParse`. */
export function validationsOf(one: Case, site: Site): Reference[] {
  if (one.isUnenforced) return [];
  const guard = all(one.guards);
  return [
    ...blankValidations(one, site),
    ...checksOf(one.field).flatMap((check) => checkValidation(check, guard, site)),
  ];
}

function all(tests: readonly (Tagged | undefined)[]): Tagged | undefined {
  return tests.length ? and(...tests) : undefined;
}

function source(value: Tagged): string {
  return e`${value}`.toValue();
}

function expression(message: string, guard: Tagged | undefined, ...passes: Tagged[]): Reference {
  return {
    type: "expression",
    exp: source(or(...(guard ? [not(guard)] : []), ...passes)),
    message,
  };
}

function checkValidation(
  check: Check,
  guard: Tagged | undefined,
  { self, isFormatted, report }: Site,
): Reference[] {
  const { message, validator, regex, test } = check;
  // A validator is given the value through its format, which makes 2 of 2.5 and of "2".
  const isBlind = isFormatted && self && test && /integer|oneOf/.test(validator?.type ?? "");
  if (validator && !guard && !isBlind) return [{ ...validator, message }];
  if (test && self)
    return [expression(message, guard, eq(self, null), strictEq(self, ""), test(self))];
  const spelled = regex && playerRegex(regex, guard);
  if (spelled) return [{ type: "regex", regex: spelled, message }];
  report(check.what, regex ? "its regex validator keeps only one of the flags" : test && IN_A_LIST);
  return [];
}

/** Player's `required` refuses undefined, null and "" alike. Its other validators skip them. */
function blankValidations({ field, guards, parents }: Case, site: Site): Reference[] {
  const { self, startsEmpty, report } = site;
  const refusals = refusalsOf(field);
  const { missing, empty } = refusals;
  const guard = all(guards);
  const blanks = [
    { value: null, message: refusals.null },
    { value: "", message: empty },
  ];

  const apart = blanks.flatMap(({ value, message }): Reference[] => {
    if (message === undefined || message === missing) return [];
    if (self) return [expression(message, guard, strictNeq(self, value))];
    // No input gives null, and none is bound to a list or an object.
    if (value === null || isContainer(field)) return [];
    if (guard) {
      // Otherwise `required` refuses it.
      if (missing === undefined) report("that it is not empty", IN_A_LIST);
      return [];
    }
    if (field.kind === "literal") return [{ type: "oneOf", options: field.values, message }];
    if (field.kind === "boolean") return [{ type: "oneOf", options: [true, false], message }];
    return [{ type: "length", min: 1, message }];
  });
  if (missing === undefined || (startsEmpty && empty === undefined)) return apart;

  const accepted = blanks.flatMap(({ value, message }) => (message === undefined ? [value] : []));
  if (parents.includes(undefined) || (!self && accepted.length)) {
    report("that it is present", IN_A_LIST);
    return empty === missing && !guard && field.kind === "string"
      ? [{ type: "length", min: 1, message: empty }]
      : apart;
  }
  const applies = all([...guards, ...parents]);
  const required: Reference = { type: "required", message: missing };
  if (applies) required.if = source(applies);
  if (self && accepted.length) required.ifNot = source(isOneOf(self, accepted));
  return [...apart, required];
}
