import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Interface, Smart } from "../index.js";

describe("Smart.fromSample", () => {
  it("infers formats, and the items of a list from all of them", () => {
    const schema = Smart.fromSample({
      id: 1,
      debt: -1,
      email: "user@example.com",
      site: "https://example.com",
      since: new Date(),
      note: null,
      tags: ["a"],
      none: [],
      mixed: [1, "a", null],
      pets: [{ name: "Rex", age: 0 }, { name: "Tom" }],
    });
    expect(schema.definition).toEqual({
      id: "positive",
      debt: "number",
      email: "email",
      site: "url",
      since: "date",
      note: "any?",
      tags: "string[]",
      none: "any[]",
      mixed: "(number|string?)[]",
      pets: [{ name: "string", age: "number?" }],
    });
    expect(Interface(schema).definition).toEqual(schema.definition);
  });

  it("gives a schema that accepts its sample", () => {
    const samples = fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 3 }));
    fc.assert(
      fc.property(samples, (sample) => Smart.fromSample(sample).safeParse(sample).success),
      { seed: 7, numRuns: 300 },
    );
  });

  it("refuses a cyclic sample, and one that is not an object", () => {
    const cyclic = {};
    cyclic.self = cyclic;
    expect(() => Smart.fromSample(cyclic)).toThrow("cyclic");
    expect(() => Smart.fromSample([])).toThrow("must be a plain object");
  });
});
