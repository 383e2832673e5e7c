import { createProject, startPlayer, typeCheck } from "#testing";
import { asset, each, flow } from "flowsmith";
import { describe, expect, it, vi } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import { openForm, serverMessages } from "../../testing/form.js";
import { bindings, Interface, Make, toPlayerSchema, When } from "../index.js";

const Signup = Interface({
  email: "email --> Enter a valid address",
  name: "string(2,50)",
  plan: "free|team",
  seats: "when plan=team *? int(2,500) : int(1,1)",
  pets: [{ name: "string" }],
});

function reports(schema) {
  const found = [];
  toPlayerSchema(schema, {
    onUnenforced: ({ place, message }) => found.push(`${place}: ${message}`),
  });
  return found;
}

async function filledIn(schema, entries, data = {}) {
  const form = openForm(schema, [...new Set(entries.map(([path]) => path))], data);
  for (const [path, text] of entries) await form.type(path, text);
  return form.submit();
}

describe("toPlayerSchema", () => {
  it("has Player refuse a sign-up, and then end with data that the server accepts", async () => {
    const form = openForm(Signup, ["email", "name", "plan", "seats", "pets.0.name"], {
      pets: [{}],
    });
    await form.type("email", "ada");
    await form.type("plan", "free");
    await form.type("seats", "5");
    expect((await form.submit()).messages).toEqual({
      email: "Enter a valid address",
      name: "This field is required",
      seats: "Must be at most 1",
    });
    await form.type("email", "ada@example.com");
    await form.type("name", "Ada");
    await form.type("plan", "team");
    const { data } = await form.submit();
    expect(Signup.parse(data)).toEqual({
      email: "ada@example.com",
      name: "Ada",
      plan: "team",
      seats: 5,
      pets: [{ name: "" }],
    });
    expect(form.unenforced).toEqual([]);
  });

  it("lets optional inputs of every kind be cleared", async () => {
    const schema = Interface({
      a: "email?",
      b: "int(2,)?",
      c: "number?",
      d: "date?",
      e: "x|y?",
      f: "string(2,)?",
    });
    const typed = Object.entries({
      a: "a@b.co",
      b: "3",
      c: "1,000.5",
      d: "2024-02-29",
      e: "x",
      f: "ab",
    });
    expect((await filledIn(schema, typed)).data).toMatchObject({ b: 3, c: 1000.5 });
    const { data } = await filledIn(schema, [...typed, ...typed.map(([path]) => [path, ""])]);
    expect(schema.parse(data)).toEqual({});
  });

  it("refuses a fraction in a list of integers, and stores the rest as numbers", async () => {
    const schema = Interface({ rows: "int(1,)[][]" });
    const given = { rows: [[2.5, 1]] };
    expect((await openForm(schema, ["rows.0.0", "rows.0.1"], given).submit()).messages).toEqual(
      serverMessages(schema, given),
    );
    expect((await filledIn(schema, [["rows.0.0", "7"]], given)).data).toEqual({ rows: [[7, 1]] });
  });

  it("enforces the fields of an object that is one branch of a condition", async () => {
    const schema = Interface({
      way: "pickup|delivery",
      to: When.field("way").is("delivery").then({ zip: "string(5)" }).default("object?"),
    });
    const at = (way) =>
      filledIn(schema, [
        ["way", way],
        ["to.zip", "1"],
      ]);
    expect((await at("delivery")).messages).toEqual({
      "to.zip": "Must have at least 5 characters",
    });
    expect((await at("pickup")).data).toEqual({ way: "pickup", to: { zip: "1" } });
  });

  it("keeps apart objects whose names are alike, or are those of Player's own types", async () => {
    const schema = Interface({
      a: { a: { n: "int(1,)" } },
      String: { a: { n: "int(2,)" } },
      s: "string!",
    });
    const entries = [
      ["a.a.n", "1"],
      ["String.a.n", "1"],
      ["s", "s"],
    ];
    expect((await filledIn(schema, entries)).messages).toEqual({
      "String.a.n": "Must be at least 2",
    });
  });

  it("gives plain JSON that shares nothing with the schema", () => {
    const schema = Interface({ plan: "a|b", list: "(a|b)[]", signup: Signup });
    const first = toPlayerSchema(schema);
    expect(JSON.parse(JSON.stringify(first))).toStrictEqual(first);
    first.ROOT.plan.validation.at(-1).options.push("c");
    expect(toPlayerSchema(schema)).not.toEqual(first);
  });

  it.each([
    [{ a: "string", x: "when a.$contains(b) *? int : any?" }, /^x: .*cannot search text/],
    [{ a: "object", x: "when a.$empty() *? int : any?" }, /^x: .*an empty object/],
    [{ x: "when a='\\' *? int : any?" }, /^x: .*backslash/],
    [{ l: [{ a: "int", x: "when a=1 *? int : any?" }] }, /^l\[\]\.x: .*which item/],
    [{ a: "int", l: ["when a=1 *? number(1,) : any?"] }, /^l\[\]: .*"Must be at least 1"/],
    [{ l: [{ o: Make.optional({ x: "int" }) }] }, /^l\[\]\.o\.x: .*that it is present/],
    [{ x: "string(/a/iu)" }, /^x: .*one of the flags/],
    [{ x: "={a:1}" }, /^x: .*the type =\{a:1\}/],
    [{ x: "(email)|(phone)" }, /^x: .*the type/],
    [{ x: "record<a|b, int>" }, /^x: .*which keys/],
    [{ x: "record<string, record<string, int>>" }, /^x\.\{\}: .*record inside a record/],
    [{ a: "int", x: "when a=1 *? int : string" }, /^x: .*one format/],
    [{ "a.b": "int" }, /^a\.b: .*a key of this name/],
    [{ constructor: "int" }, /^constructor: .*a key of this name/],
    [Interface({}).strict(), /no other keys/],
    [Interface({ x: "int" }).loose(), /conversions of loose/],
    [{ x: "string[](1,5)" }, /^x: .*size of the list/],
    [{ x: "string[]!" }, /^x: .*size of the list/],
  ])("reports what Player cannot enforce: %j", (definition, report) => {
    expect(reports(Interface(definition))).toEqual([expect.stringMatching(report)]);
  });

  it("warns when nobody listens for reports", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    toPlayerSchema(Signup);
    toPlayerSchema(Interface({ x: "string(/a/iu)" }));
    expect(warn.mock.calls).toEqual([[expect.stringContaining("warning[unenforced-rule] x: ")]]);
    warn.mockRestore();
  });

  it("refuses what is not a schema of an object", () => {
    expect(() => toPlayerSchema({ name: "string" })).toThrow("Wrap a definition in Interface");
    expect(() => bindings(undefined)).toThrow("not a schema");
    expect(() => toPlayerSchema(z.string())).toThrow("Pass an object schema");
  });
});

describe("toPlayerSchema of a zod schema", () => {
  const Tree = z.object({
    name: z.string(),
    get children() {
      return z.array(Tree);
    },
  });
  const endless = () => z.object({ next: z.lazy(endless).optional() });

  it.each([
    [z.string().refine(() => true), /^x: .*refinement/],
    [z.object({}).superRefine(() => {}), /^x: .*refinement/],
    [z.custom(() => true), /^x: .*refinement/],
    [z.url(), /^x: .*url format/],
    [z.string().trim().min(1), /^x: .*trim/],
    [z.string().pipe(z.email()), /^x: .*pipe/],
    [z.preprocess(String, z.email()), /^x: .*pipe/],
    [z.string().transform((text, context) => context.value), /^x: .*transform/],
    [z.number().multipleOf(0.1), /^x: .*multipleOf/],
    [z.coerce.number(), /^x: .*z\.coerce/],
    [z.array(z.string()).max(2), /^x: .*size of the list/],
    [
      z.discriminatedUnion("k", [z.object({ k: z.literal(1), l: z.array(z.number().optional()) })]),
      /^x\.l\[\]: .*not empty/,
    ],
    [z.date(), /^x: .*date type/],
    [z.tuple([z.string()]), /^x: .*tuple type/],
    [z.object({}).catchall(z.string()), /^x: .*catchall/],
    [z.union([z.object({ a: z.string() }), z.string()]), /^x: .*the type union/],
    [Tree, /^x\.children\[\]: .*recursive/],
    [endless(), /^x\.next\.next: .*recursive/],
  ])("reports what takes code: %#", (x, report) => {
    expect(reports(z.object({ x }))).toEqual([expect.stringMatching(report)]);
  });

  it.each([z.string().min(2), z.string().max(1), z.string().length(2), z.emoji().min(2)])(
    "measures text as the schema's own zod does: %#",
    async (x) => {
      const [schema, data] = [z.object({ x }), { x: "\u{1F600}" }];
      const { messages } = await openForm(schema, ["x"], data).submit();
      expect(messages).toEqual(serverMessages(schema, data));
    },
  );

  it("reports a refinement of the whole, and runs none of the author's code", () => {
    const code = vi.fn(async () => true);
    const schema = z.object({
      a: z.string().min(1).refine(code).optional(),
      b: z.preprocess(code, z.any()),
    });
    expect(reports(schema.refine(code))).toHaveLength(3);
    expect(code).not.toHaveBeenCalled();
  });

  it("enforces a discriminated union at the top, from zod/mini too", async () => {
    const schema = mini.discriminatedUnion("plan", [
      mini.object({
        plan: mini.literal("team"),
        seats: mini.int().check(mini.gte(2, "Two or more")),
      }),
      mini.object({ plan: mini.literal("free") }),
    ]);
    const on = (plan) =>
      filledIn(schema, [
        ["plan", plan],
        ["seats", "1"],
      ]);
    expect((await on("team")).messages).toEqual({ seats: "Two or more" });
    expect(schema.parse((await on("free")).data)).toEqual({ plan: "free" });
  });

  it("takes a schema from another copy of zod, or of this package, in ESM and CommonJS", () => {
    const body = `const schema = z.object({ n: z.int().min(2, "More") });
      const path: string = bindings(schema).n.toValue();
      export const result = [path, toPlayerSchema(schema).ROOT["n"]?.validation?.at(-1)?.message];`;
    const source = `import { bindings, toPlayerSchema } from "flowsmith/schema";\nimport * as z from "zod";\n${body}`;
    const project = createProject(
      {
        "a.mts": source,
        "b.cts": source,
        "main.js": `import { createRequire } from "node:module";
          import { toPlayerSchema } from "flowsmith/schema";
          const require = createRequire(import.meta.url);
          const z = require("zod");
          const theirs = [z.object({ n: z.int().min(2, "More") }), require("flowsmith/schema").Interface({ n: "int(2,) --> More" })];
          console.log(theirs.map((one) => toPlayerSchema(one).ROOT.n.validation.at(-1).message).join());`,
      },
      ["zod"],
    );
    expect(project.run("node", "main.js").stdout.trim()).toBe("More,More");
    expect(
      typeCheck([project.path("a.mts"), project.path("b.cts")], { lib: ["es2022", "dom"] }),
    ).toEqual([]);
  });
});

it("binds a flow's assets to the fields of its schema", async () => {
  const data = bindings(Signup);
  const input = (binding) => asset("input").with("binding", binding.toValue());
  const view = asset("collection").with("values", [each(data.pets, (pet) => input(pet.name))]);
  const pets = [{ name: "Rex" }, { name: "Tom" }];
  const player = startPlayer(
    flow({ schema: toPlayerSchema(Signup), views: [view], data: { pets } }),
  );
  expect(
    (await player.view()).values.map(({ asset }) => [asset.value, asset.dataType.type]),
  ).toEqual([
    ["Rex", "StringType"],
    ["Tom", "StringType"],
  ]);
});
