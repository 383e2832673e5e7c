import { createProject, typeCheck } from "#testing";
import { expect, test } from "vitest";

test("a project that emits declarations can export what each function returns", () => {
  const calls = [
    "S.Make.optional({ a: S.Make.const(1) })",
    'S.When.field("a").is(1).then("int").default("=1")',
    'S.Mod.extend(User, { more: "int" })',
    "S.Smart.fromSample({ a: [1] })",
    "User.safeParse(1)",
    "S.bindings(User)",
    "S.bindings(User).pets",
    "S.toPlayerSchema(User)",
    "flow({ views: [], schema: S.toPlayerSchema(User) })",
    "S.Docs.openapi(User)",
    'S.Live.validator(User).validateField("name", 1)',
    "S.Live.validator(User)",
    "S.Live.form(User)",
    "S.Live.form(User).validateForm()",
    "S.Live.stream(User)",
    "S.Live.stream(User).validate(1)",
    "S.Live.stream(User).getStats()",
    "S.builder(User)",
    "S.builder(class { a = 1 })",
    "S.builderAsync(User)",
    "S.createImmutableBuilder(User)",
    'S.createPicker(["pets[].age"])',
    "S.createPicker(User)",
    'S.createPicker<{ a: 1 }, { a: 1 }>(["a"])',
    "S.createShapeProjector({ a: 1 })",
    '<T extends object>(data: T) => S.omitFields(data, ["a.b"])',
  ];
  const project = createProject({
    "main.ts": `import { flow } from "flowsmith";
      import * as S from "flowsmith/schema";
      export const User = S.Interface({ name: "string", born: "date?", pets: [{ age: "int" }] });
      ${calls.map((call, at) => `export const result${at} = ${call};`).join("\n")}`,
  });
  const options = { declaration: true, lib: ["es2022", "dom"] };
  expect(typeCheck([project.path("main.ts")], options)).toEqual([]);
});
