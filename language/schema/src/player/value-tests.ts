import {
  and,
  e,
  neq,
  or,
  strictEq,
  type BindingValue,
  type ExpressionValue,
  type Tagged,
} from "flowsmith";
import type { Scalar } from "../model/field.js";

// Player's expressions have no `typeof` and no methods. These tests use its operators alone, so
// they need no plugin, and they read a value whole: `{{x.length}}` would miss a value that is being
// held back as invalid.

export type Value = BindingValue<never> | ExpressionValue<never>;

export function isText(value: Value): Tagged {
  return strictEq(value, e`${value} + ""`);
}

export function isNumber(value: Value): Tagged {
  return strictEq(value, e`+${value}`);
}

export function lengthOf(value: Value): Value {
  return e`${value}["length"]`;
}

export function isList(value: Value): Tagged {
  return and(neq(value, null), e`!${isText(value)}`, e`${lengthOf(value)} >= 0`);
}

export function isOneOf(value: Value, options: readonly Scalar[]): Tagged {
  return or(...options.map((option) => strictEq(value, option)));
}

/** An expression's text cannot hold a backslash. */
export function canBeWritten(values: readonly Scalar[]): boolean {
  return values.every((value) => !String(value).includes("\\"));
}
