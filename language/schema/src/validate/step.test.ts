import { expect, test } from "vitest";
import * as z from "zod";
import { step } from "./step.js";

// All that parsing needs of zod beyond its documented API. If a release of zod fails here, look at
// step.ts, to-zod.ts and create-parser.ts before widening the range in package.json.

const run = (schema, value, more = {}) =>
  schema._zod.run({ value, issues: [] }, { async: false, ...more });

test.each([
  ["interpreted", (schema) => schema],
  ["compiled", z.compile],
])("an %s object hands an absent key to a step, and takes its value or its issues", (_, made) => {
  const orOne = (inner) =>
    step((payload, context) => {
      payload.value ??= 1;
      return inner._zod.run(payload, context);
    });
  expect(made(z.object({ a: orOne(z.number()) })).parse({})).toEqual({ a: 1 });
  expect(run(made(z.object({ a: orOne(z.string()) })), {}).issues).toMatchObject([{ path: ["a"] }]);
});

test("a raw issue has its path, its input, and the error map of the schema or check that failed", () => {
  const [wrongType, tooSmall] = [() => ({ message: "a" }), () => ({ message: "b" })];
  const item = z.number({ error: wrongType }).gte(2, { error: tooSmall });
  const { issues } = run(z.compile(z.object({ list: z.array(item) })), { list: ["x", 1] });
  expect(issues.map(({ path, input, inst }) => [path, input, inst._zod.def.error])).toEqual([
    [["list", 0], "x", wrongType],
    [["list", 1], 1, tooSmall],
  ]);
});

test("the raw issue for unknown keys has them, and their object", () => {
  expect(run(z.object({}).catchall(z.never()), { a: 1 }).issues).toMatchObject([
    { code: "unrecognized_keys", keys: ["a"], input: { a: 1 } },
  ]);
});

test("abortEarly ends a list at its first fault", () => {
  expect(run(z.array(z.string()), [1, 2, 3], { abortEarly: true }).issues).toHaveLength(1);
});
