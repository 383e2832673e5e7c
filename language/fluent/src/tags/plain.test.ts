import fc from "fast-check";
import { expect, it } from "vitest";
import { shown, startView } from "../../testing/evaluate.js";
import { b, e, literal, plain } from "../index.js";

const visible = (text) => text.replaceAll("\u200b", "");

it("leaves ordinary text alone", () => {
  const text = "Ada <ada@example.com> has {two} [items] at index_1";
  expect(plain(text)).toBe(text);
});

it("stops Player from reading data that it reads without it", async () => {
  expect(await shown("{{secret}}", { secret: "leak" })).toBe("leak");
  expect(visible(await shown(plain("{{secret}}"), { secret: "leak" }))).toBe("{{secret}}");
});

it("keeps any text as it is, wherever Player scans and whatever stands next to it", async () => {
  const unit = fc.constantFrom(
    "{",
    "}",
    "{{",
    "}}",
    "@",
    "[",
    "]",
    "@[",
    "]@",
    "secret",
    "{{secret}}",
    "_index_",
    "_index1_",
    "_",
    " ",
  );
  await fc.assert(
    fc.asyncProperty(fc.string({ unit, maxLength: 6 }), async (text) => {
      const safe = plain(text);
      const value = {
        alone: `<${safe}>`,
        twice: `${safe}${safe.length ? " " : ""}${safe}.`,
        beforeBinding: `${safe}${b`name`}`,
        afterAt: `@${safe} ${e`1`}`,
        inBraces: `${b`name`}{${safe} }`,
        inData: `<${b`typed`}>`,
        inExpression: `<${literal(safe)}>`,
      };
      const view = await startView(
        { template: [{ data: "rows", output: "rows", value }] },
        { secret: "leak", name: "Ada", typed: safe, rows: [1] },
      ).view();
      expect(JSON.parse(visible(JSON.stringify(view.rows[0])))).toEqual({
        alone: `<${text}>`,
        twice: `${text}${text ? " " : ""}${text}.`,
        beforeBinding: `${text}Ada`,
        afterAt: `@${text} 1`,
        inBraces: `Ada{${text} }`,
        inData: `<${text}>`,
        inExpression: `<${text}>`,
      });
      expect(plain(safe)).toBe(safe);
    }),
    { seed: 7, numRuns: 300 },
  );
});

it("keeps two texts from forming a binding together", async () => {
  const text = plain("{") + plain("{secret}") + plain("}");
  expect(visible(await shown(text, { secret: "leak" }))).toBe("{{secret}}");
});
