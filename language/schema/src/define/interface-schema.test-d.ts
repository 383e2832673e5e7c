/* eslint-disable @typescript-eslint/no-explicit-any -- the notation's `any` is TypeScript's */
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { each, type Tagged } from "flowsmith";
import { expectTypeOf, it } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import {
  bindings,
  Interface,
  Live,
  Make,
  Mod,
  Smart,
  toPlayerSchema,
  When,
  type InferSchemaType,
} from "../index.js";

/** The type of a field with this notation. */
declare function typeOf<const S extends string>(
  x: S,
): InferSchemaType<ReturnType<typeof Interface<{ x: S }>>>;

const Signup = Interface({
  email: "email --> Enter a valid address",
  name: "string(2,50)",
  plan: "free|team",
  seats: "when plan=team *? int(2,500) : int(1,1)",
  pets: [{ name: "string" }],
});
type Signup = {
  email: string;
  name: string;
  plan: "free" | "team";
  seats: number;
  pets: { name: string }[];
};

it("infers the exact type of a definition", () => {
  expectTypeOf<InferSchemaType<typeof Signup>>().toEqualTypeOf<Signup>();
  expectTypeOf(Signup).toExtend<StandardSchemaV1<Signup>>();
  const result = Signup.loose().safeParse(0);
  if (result.success) expectTypeOf(result.data).toEqualTypeOf<Signup>();
  else expectTypeOf(result.errors[0]?.path).toEqualTypeOf<(string | number)[] | undefined>();
});

it("infers each form of the notation", () => {
  expectTypeOf(typeOf("number(18,120)?")).toEqualTypeOf<{ x?: number | null }>();
  expectTypeOf(typeOf("string(2,50)! --> Why? a|b")).toEqualTypeOf<{ x: string }>();
  expectTypeOf(typeOf("string(/^(https?:\\/\\/)?a|b[]-->$/i)[]")).toEqualTypeOf<{ x: string[] }>();
  expectTypeOf(typeOf("date[](1,5)?")).toEqualTypeOf<{ x?: Date[] | null }>();
  expectTypeOf(typeOf("(a|b)[][]")).toEqualTypeOf<{ x: ("a" | "b")[][] }>();
  expectTypeOf(typeOf("(a | b)?")).toEqualTypeOf<{ x?: "a" | "b" | null }>();
  expectTypeOf(typeOf("email|phone")).toEqualTypeOf<{ x: "email" | "phone" }>();
  expectTypeOf(typeOf("string|number[]|null")).toEqualTypeOf<{ x: string | number[] | null }>();
  expectTypeOf(typeOf("1|2.0|true|'a|b'")).toEqualTypeOf<{ x: 1 | "2.0" | true | "a|b" }>();
  expectTypeOf(typeOf("record<string, any>")).toEqualTypeOf<{ x: Record<string, any> }>();
  expectTypeOf(typeOf("object")).toEqualTypeOf<{ x: Record<string, unknown> }>();
  expectTypeOf(typeOf("any?")).toEqualTypeOf<{ x?: any }>();
  expectTypeOf(typeOf("=user")).toEqualTypeOf<{ x: "user" }>();
  expectTypeOf(typeOf('={a:1,"b":[x]}')).toEqualTypeOf<{ x: { a: 1; b: ["x"] } }>();
  expectTypeOf(typeOf("when a.$in(b,c) || d *? boolean : =false")).toEqualTypeOf<{ x: boolean }>();
  expectTypeOf(typeOf('when a *? string[] : =["a","b"]')).toEqualTypeOf<{ x: string[] }>();
  expectTypeOf(typeOf("when a *? int : string?")).toEqualTypeOf<{ x?: number | string | null }>();
  expectTypeOf(typeOf("when a *? when b *? =1 : =2 : =3")).toEqualTypeOf<{ x: 1 | 2 | 3 }>();
  expectTypeOf(typeOf("when a *? ={k:1} : =null")).toEqualTypeOf<{ x: { k: 1 } | null }>();
  expectTypeOf(typeOf(String())).toEqualTypeOf<{ x: unknown }>();
});

it("infers Make, When and nested schemas", () => {
  const schema = Interface({
    formats: Make.const(["json", "xml"]),
    role: Make.union("admin", 2),
    tier: Make.unionOptional("gold"),
    home: Make.optional({ city: "string" }),
    fee: When.field("role").is("admin").then("number(0,)").default("number?"),
    team: [Signup],
  });
  expectTypeOf(schema.parse(0)).toEqualTypeOf<{
    formats: ["json", "xml"];
    role: "admin" | 2;
    tier?: "gold" | null;
    home?: { city: string } | null;
    fee?: number | null;
    team: Signup[];
  }>();
});

it("follows Mod and Smart", () => {
  const User = Interface({ id: "int", age: "int?" });
  expectTypeOf(Mod.pick(User, ["age"]).parse(0)).toEqualTypeOf<{ age?: number | null }>();
  expectTypeOf(Mod.omit(User, ["age"]).parse(0)).toEqualTypeOf<{ id: number }>();
  expectTypeOf(Mod.partial(User).parse(0)).toEqualTypeOf<{
    id?: number | null;
    age?: number | null;
  }>();
  expectTypeOf(Mod.required(User).parse(0)).toEqualTypeOf<{ id: number; age: number }>();
  expectTypeOf(Mod.extend(User, { age: "date" }).parse(0)).toEqualTypeOf<{
    id: number;
    age: Date;
  }>();
  expectTypeOf(Mod.merge(User, Interface({ age: "a|b" })).parse(0)).toEqualTypeOf<{
    id: number;
    age: "a" | "b";
  }>();
  // @ts-expect-error -- there is no such field
  Mod.pick(User, ["name"]);
  const sampled = Smart.fromSample({ id: 1, on: true, tags: ["a"], note: null });
  expectTypeOf(sampled.parse(0)).toEqualTypeOf<{
    id: number;
    on: boolean;
    tags: string[];
    note: unknown;
  }>();
});

it("types bindings for both kinds of schema", () => {
  const data = bindings(Signup);
  expectTypeOf(data.seats).toExtend<Tagged<number, "binding">>();
  expectTypeOf(data.seats).not.toExtend<Tagged<string>>();
  each(data.pets, (pet) => pet.name);
  // @ts-expect-error -- there is no such field
  data.pets[0].age;
  expectTypeOf(bindings(Interface({ day: "date?" })).day).toExtend<Tagged<string>>();
  expectTypeOf(bindings(z.object({ n: z.int() })).n).toExtend<Tagged<number>>();
  expectTypeOf(bindings(mini.object({ n: mini.int() })).n).not.toExtend<Tagged<string>>();
  // @ts-expect-error -- a definition is not yet a schema
  toPlayerSchema({ name: "string" });
});

it("types a stream's steps and events, and a form's controls", () => {
  Live.stream(Signup)
    .transform((data) => ({ ...data, at: 1 }))
    .on("valid", (data) => expectTypeOf([data.at, data.seats]).toEqualTypeOf<number[]>())
    .on("mine", (message) => expectTypeOf(message).toBeUnknown())
    .pipe(Live.stream(Interface({ id: "int" })));
  const form = Live.form(Signup).bindField("pets.0.name", document.createElement("input"));
  form.bindField("plan", document.createElement("select"));
  form.onSubmit((isValid, data, _errors) => isValid && expectTypeOf(data).toEqualTypeOf<Signup>());
  form.onSubmit((isValid) => isValid);
  // @ts-expect-error -- there is no such field
  form.validateField("nmae", "");
});

it("a result can be read for warnings, and an issue for its context", () => {
  const { errors, warnings } = Interface({ a: "int" }).safeParse({});
  expectTypeOf(warnings).toEqualTypeOf<typeof errors>();
  expectTypeOf(errors?.[0]?.context).toBeUnknown();
});
