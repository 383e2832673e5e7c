import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import {
  anyNotations,
  anyValues,
  fields,
  inertTexts,
  notations,
  numbers,
  numberTypes,
  subjects,
  subjectValues,
  textTypes,
} from "../../testing/arbitraries.js";
import { openForm, serverMessages } from "../../testing/form.js";
import { Interface, Make } from "../index.js";

const runs = (numRuns) => ({ seed: 7, numRuns });
const values = anyValues.filter((value) => typeof value !== "string" || !/{{|@\[/.test(value));
const typed = fc.oneof(inertTexts, numbers.map(String), fc.constant(""));

/** Submits, and compares the two verdicts on each path that was not reported. Gives those paths. */
async function expectAgreement(schema, form, paths, data, compare = (message) => message) {
  const server = serverMessages(schema, data ?? form.held());
  const { messages } = await form.submit();
  const enforced = paths.filter((path) => !form.unenforced.includes(path.replace(/\.\d/g, "[]")));
  const of = (all) => Object.fromEntries(enforced.map((path) => [path, compare(all[path], path)]));
  expect(of(messages)).toEqual(of(server));
  return enforced.map((path) => (path in server ? "refused" : "accepted"));
}

function expectBothVerdictsOften(verdicts, total) {
  for (const verdict of ["accepted", "refused"]) {
    expect(verdicts.filter((one) => one === verdict).length).toBeGreaterThan(total / 10);
  }
}

describe("Player and safeParse", () => {
  it("give the same message for any JSON value of a field", async () => {
    const verdicts = [];
    const cases = fc.array(fc.tuple(fields(anyNotations), values), { minLength: 6, maxLength: 6 });
    await fc.assert(
      fc.asyncProperty(cases, subjectValues, fc.boolean(), async (six, given, hasParent) => {
        const three = (from, part) =>
          Object.fromEntries(six.slice(from, from + 3).map((one, at) => [`f${at}`, one[part]]));
        const schema = Interface({
          ...subjects,
          ...three(0, 0),
          parent: Make.optional(three(3, 0)),
        });
        const data = { ...given, ...three(0, 1), parent: hasParent ? three(3, 1) : undefined };
        const paths = ["f0", "f1", "f2", "parent.f0", "parent.f1", "parent.f2"];
        verdicts.push(
          ...(await expectAgreement(schema, openForm(schema, paths, data), paths, data)),
        );
      }),
      runs(300),
    );
    expectBothVerdictsOften(verdicts, 1800);
  });

  it("give the same message for anything typed into the items of lists and records", async () => {
    const verdicts = [];
    const field = fc.oneof(fields(notations(textTypes)), fields(notations(numberTypes)));
    const entry = fc.tuple(field, fc.option(typed));
    await fc.assert(
      fc.asyncProperty(entry, entry, entry, subjectValues, async (a, b, c, given) => {
        const scores = `record<string, ${c[0].replace(/ --> .*/, "")}>`;
        const schema = Interface({ ...subjects, pets: [{ name: a[0] }], tags: [b[0]], scores });
        const paths = ["pets.1.name", "tags.0", "scores.math"];
        const form = openForm(schema, paths, { ...given, pets: [{}, {}], tags: [""], scores: {} });
        if (a[1] !== null) await form.type(paths[0], a[1]);
        await form.type(paths[1], b[1] ?? "");
        // A record has no entry for an input that is blank, and so has nothing to refuse.
        await form.type(paths[2], c[1] && !isNaN(c[1]) ? c[1] : "3");
        const checked = form.unenforced.includes("scores.{}") ? paths.slice(0, 2) : paths;
        verdicts.push(...(await expectAgreement(schema, form, checked)));
      }),
      runs(200),
    );
    expectBothVerdictsOften(verdicts, 600);
  });

  it("agree on the data that a flow ends with, in whatever order it was typed and cleared", async () => {
    let ended = 0;
    const lenient = (types) => fields(fc.constantFrom(...types).map((type) => `${type}?`));
    const field = fc.oneof(lenient(textTypes), lenient(numberTypes));
    const paths = ["plan", "code", "count", "a", "b"];
    const keystrokes = fc.array(
      fc.oneof(
        fc.tuple(fc.constant("plan"), fc.constantFrom("free", "team", "")),
        fc.tuple(fc.constantFrom(...paths.slice(1)), typed),
        fc.tuple(fc.constantFrom("a", "b"), fc.constantFrom("", "2", "ab")),
      ),
      { minLength: 4, maxLength: 10 },
    );
    await fc.assert(
      fc.asyncProperty(field, field, keystrokes, async (a, b, strokes) => {
        const schema = Interface({ ...subjects, a, b });
        const form = openForm(schema, paths);
        fc.pre(!form.unenforced.length);
        for (const [path, text] of strokes) await form.type(path, text);
        const entered = JSON.parse(JSON.stringify(form.held()));
        const { messages, data } = await form.submit();
        expect(messages).toEqual(serverMessages(schema, entered));
        if (!data) return;
        ended++;
        expect(data).toEqual(entered);
      }),
      runs(200),
    );
    expect(ended).toBeGreaterThan(40);
  });
});

describe("Player and a plain zod schema", () => {
  const leaves = fc.constantFrom(
    ...[z.string(), z.string().min(2).max(4), z.string().length(2), z.string().min(1, "Say more")],
    ...[z.email(), z.email("Bad address").max(5), z.uuid(), z.iso.date(), z.url(), z.hex()],
    ...[
      z.string().regex(/^A.B$/is),
      z.string().startsWith("a").endsWith("c"),
      z.string().lowercase(),
    ],
    ...[z.string().includes("b"), z.string().trim().min(2), z.string().regex(/^{{|a/)],
    ...[z.string({ error: "One for all" }).min(3), z.string().refine((text) => text !== "a")],
    ...[z.number(), z.number().gt(0).lte(5), z.number().lt(2.5, "Less"), z.int().min(2).max(500)],
    ...[
      z.number().int().negative(),
      z.int32(),
      z.number().multipleOf(2),
      z.number().multipleOf(0.5),
    ],
    ...[z.boolean(), z.enum(["free", "team"]), z.literal(1), z.literal([1, "a", null]), z.null()],
    ...[z.union([z.string(), z.number()]), z.email().or(z.literal("")), z.any(), z.date()],
    ...[
      z.array(z.any()).min(1).max(2),
      z.record(z.string(), z.any()),
      z.string().transform(Number),
    ],
  );
  const wrapped = fc
    .tuple(
      leaves,
      fc.constantFrom("", "", "optional", "nullable", "nullish", "default", "readonly"),
    )
    .map(([leaf, method]) => (method ? leaf[method]("a") : leaf));

  it("give the same verdict for any JSON value", async () => {
    const verdicts = [];
    const cases = fc.array(fc.tuple(wrapped, values), { minLength: 5, maxLength: 5 });
    await fc.assert(
      fc.asyncProperty(cases, async (five) => {
        const all = (part) => Object.fromEntries(five.map((one, at) => [`f${at}`, one[part]]));
        const [schema, data, paths] = [z.object(all(0)), all(1), Object.keys(all(0))];
        const form = openForm(schema, paths, data);
        verdicts.push(...(await expectAgreement(schema, form, paths, data, Boolean)));
      }),
      runs(200),
    );
    expectBothVerdictsOften(verdicts, 1000);
  });

  it("give the same message for anything typed, also in lists and discriminated unions", async () => {
    const verdicts = [];
    const entry = fc.tuple(wrapped, fc.option(typed));
    const tags = fc.constantFrom("x", "y", "z", "", null);
    await fc.assert(
      fc.asyncProperty(entry, entry, entry, tags, async (a, b, c, tag) => {
        const schema = z.object({
          a: a[0],
          list: z.array(z.object({ b: b[0] })),
          pay: z.discriminatedUnion("kind", [
            z.object({ kind: z.literal("x"), c: c[0] }),
            z.object({ kind: z.literal("y") }),
          ]),
        });
        const paths = ["a", "list.0.b", "pay.c", "pay.kind"];
        const form = openForm(schema, paths, { list: [{}], pay: {} });
        for (const [at, text] of [a[1], b[1], c[1], tag].entries()) {
          // No input is bound to a list or to an object.
          const isContainer = /array|record/.test(JSON.stringify([a, b, c][at]?.[0].def));
          if (text !== null && !isContainer) await form.type(paths[at], text);
        }
        const visible = (message) => message?.replaceAll("\u200b", "");
        verdicts.push(...(await expectAgreement(schema, form, paths, undefined, visible)));
      }),
      runs(200),
    );
    expectBothVerdictsOften(verdicts, 800);
  });
});
