import { expectTypeOf, it } from "vitest";
import {
  extractBindingsFromSchema,
  SchemaGenerator,
  SchemaTypeName,
  type BindingValue,
  type Tagged,
} from "../index.js";
import { elementBinding } from "../tags/binding-tree.js";

const text = { type: "StringType", validation: [{ type: "required" }] } as const;
const schema = {
  user: { [SchemaTypeName]: "Person", name: text, type: text, toString: text, toValue: text },
  pets: [{ name: text, length: { type: "IntegerType" } }],
  tags: [text],
  custom: { type: "MoneyType" },
} as const;
const data = extractBindingsFromSchema(schema);

it("types each leaf by its data type", () => {
  new SchemaGenerator().toSchema(schema);
  expectTypeOf(data.user.name).toEqualTypeOf<BindingValue<string>>();
  expectTypeOf(data.user.type).toEqualTypeOf<BindingValue<string>>();
  expectTypeOf(data.user.toString).toEqualTypeOf<BindingValue<string>>();
  expectTypeOf(data.user.toValue).toEqualTypeOf<BindingValue<string>>();
  expectTypeOf(data.pets[0].length).toEqualTypeOf<BindingValue<number>>();
  expectTypeOf(data.pets.length).toEqualTypeOf<BindingValue<number>>();
  expectTypeOf(data.custom).toEqualTypeOf<BindingValue<never>>();
  // @ts-expect-error no such field
  data.user.age;
});

it("makes objects and arrays bindings too", () => {
  expectTypeOf(data.user).toExtend<Tagged<{ name: string }, "binding">>();
  expectTypeOf(elementBinding(data.pets, 0).name).toEqualTypeOf<BindingValue<string>>();
  expectTypeOf(elementBinding(data.tags, 0)).toEqualTypeOf<BindingValue<string>>();
  // @ts-expect-error a string has no items
  elementBinding(data.user.name, 0);
});

it("reads Player's flat form", () => {
  const flat = extractBindingsFromSchema({
    ROOT: { pets: { type: "Pet", isArray: true }, byId: { type: "Pet", isRecord: true } },
    Pet: { isGood: { type: "BooleanType" } },
  });
  expectTypeOf(flat.pets[0].isGood).toEqualTypeOf<BindingValue<boolean>>();
  expectTypeOf(flat.byId["rex"]?.isGood).toExtend<Tagged<boolean> | undefined>();
});
