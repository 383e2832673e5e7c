import { describe, expect, it } from "vitest";
import * as z from "zod";
import { Interface, Mod } from "../index.js";

const User = Interface({ id: "int", name: "string", age: "number?", home: { city: "string" } });
const user = { id: 0, name: "Ada", age: 36, home: { city: "London" } };
const missing = (schema, data = {}) =>
  schema.safeParse(data).errors?.map(({ path }) => path.join("."));

describe("Mod", () => {
  it("picks and omits fields", () => {
    expect(Mod.pick(User, ["name", "id"]).parse(user)).toEqual({ id: 0, name: "Ada" });
    expect(Mod.omit(User, ["name", "home"]).parse(user)).toEqual({ id: 0, age: 36 });
  });

  it("makes the top-level fields optional, and keeps their rules", () => {
    expect(Mod.partial(User).parse({})).toEqual({});
    expect(missing(Mod.partial(User), { id: 0.5, home: {} })).toEqual(["id", "home.city"]);
  });

  it("does not fill a constant branch into partial data", () => {
    const Flags = Interface({ role: "admin|user", tools: "when role=admin *? boolean : =false" });
    expect(Mod.partial(Flags).parse({})).toStrictEqual({});
  });

  it("makes them required, which refuses empty text but not zero", () => {
    const Required = Mod.required(Mod.partial(User));
    expect(missing(Required)).toEqual(["id", "name", "age", "home"]);
    expect(missing(Required, { ...user, name: "", age: null })).toEqual(["name", "age"]);
  });

  it("extends and merges, with the later field winning", () => {
    const more = { id: "string", tier: "when age>=18 *? =adult : =child" };
    for (const schema of [Mod.extend(User, more), Mod.merge(User, Interface(more))]) {
      expect(schema.parse({ ...user, id: "a" })).toEqual({ ...user, id: "a", tier: "adult" });
    }
  });

  it("keeps the options, and leaves the first schema as it was", () => {
    expect(missing(Mod.pick(User.strict(), ["id"]), { id: 1, name: "Ada" })).toEqual(["name"]);
    expect(User.parse(user)).toEqual(user);
  });

  it("refuses a field that is not there, and a schema of another kind", () => {
    expect(() => Mod.omit(User, ["nmae"])).toThrow('Did you mean "name"?');
    expect(() => Mod.pick(User, "name")).toThrow("an array of keys");
    expect(() => Mod.partial(z.object({}))).toThrow("not a schema from Interface");
  });
});
