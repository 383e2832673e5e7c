import { expectTypeOf, it } from "vitest";
import {
  add,
  and,
  assign,
  b,
  call,
  conditional,
  e,
  eq,
  gt,
  literal,
  multiply,
  or,
  type BindingValue,
  type ExpressionValue,
  type Tagged,
} from "../index.js";

const [age, name, isAdult, untyped] = [b<number>`age`, b<string>`name`, b<boolean>`ok`, b`any`];

it("checks a typed value and lets an untyped one in anywhere", () => {
  expectTypeOf(isAdult).toExtend<Tagged<boolean>>();
  expectTypeOf(untyped).toExtend<Tagged<boolean>>();
  expectTypeOf(call("f")).toExtend<Tagged<boolean>>();
  expectTypeOf(age).not.toExtend<Tagged<boolean>>();
  expectTypeOf(e<number>`1`).not.toExtend<Tagged<boolean>>();
  expectTypeOf(e`1`).not.toExtend<Tagged<unknown, "binding">>();
});

it("knows what each helper gives", () => {
  expectTypeOf(and(isAdult, eq(age, 1))).toEqualTypeOf<ExpressionValue<boolean>>();
  expectTypeOf(or(name, "Anon")).toEqualTypeOf<ExpressionValue<string>>();
  expectTypeOf(and(b`a`, e`b()`, call("c"))).toEqualTypeOf<ExpressionValue<never>>();
  expectTypeOf(b<number>`n`).toEqualTypeOf<BindingValue<number>>();
  expectTypeOf(add(age, 1)).toEqualTypeOf<ExpressionValue<number>>();
  expectTypeOf(add(name, 1)).toEqualTypeOf<ExpressionValue<string>>();
  expectTypeOf(add(untyped, 1)).toEqualTypeOf<ExpressionValue<never>>();
  expectTypeOf(conditional(isAdult, "a", "b")).toEqualTypeOf<ExpressionValue<"a" | "b">>();
  expectTypeOf(literal([age, 1])).toExtend<Tagged<number[]>>();
});

it("refuses operands of the wrong type", () => {
  multiply(b`n`, add(b`m`, 1), age);
  gt(b`n`, 1);
  assign(b`any`, { list: [1, name] });
  assign(untyped, conditional(b`t`, "y", "n"));
  assign(age, add(age, 1));
  assign(b<{ n: number }>`o`, { n: age });
  // @ts-expect-error text is not a number
  multiply(name, 2);
  // @ts-expect-error a boolean has no order
  gt(isAdult, 1);
  // @ts-expect-error the target holds a number
  assign(age, "old");
  // @ts-expect-error only a binding can be assigned to
  assign(add(age, 1), 2);
});
