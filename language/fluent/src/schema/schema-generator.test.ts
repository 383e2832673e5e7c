import { describe, expect, it } from "vitest";
import { shown, startView } from "../../testing/evaluate.js";
import { extractBindingsFromSchema, SchemaGenerator, SchemaTypeName } from "../index.js";
import { toFlatSchema } from "./schema-generator.js";

const text = { type: "StringType" };
const count = { type: "IntegerType" };
const toSchema = (schema) => new SchemaGenerator().toSchema(schema);

describe("toSchema", () => {
  it("names a type after its key, or as it is told", () => {
    expect(
      toSchema({
        user: { name: text },
        pets: [{ [SchemaTypeName]: "Pet", age: count }],
        tags: [text],
      }),
    ).toStrictEqual({
      ROOT: {
        user: { type: "userType" },
        pets: { type: "PetType", isArray: true },
        tags: { type: "StringType", isArray: true },
      },
      userType: { name: text },
      PetType: { age: count },
    });
  });

  it("shares a name between equal shapes, and numbers the others in source order", () => {
    const schema = toSchema({
      a: { item: { x: text, y: count } },
      b: { item: { item: { z: text } } },
      c: { item: { y: count, x: text } },
      d: { item: { item: { z: text } } },
      e: { item: { x: count } },
    });
    expect([..."abcde"].map((key) => schema[`${key}Type`].item.type)).toEqual([
      "itemType",
      "itemType2",
      "itemType",
      "itemType2",
      "itemType4",
    ]);
    expect(schema.itemType3).toEqual({ z: text });
    expect(schema).not.toHaveProperty("itemType5");
  });

  it("reads an object with a field called type as an object", () => {
    expect(toSchema({ type: text, pet: { type: text } })).toEqual({
      ROOT: { type: text, pet: { type: "petType" } },
      petType: { type: text },
    });
  });

  it("gives Player the type of every path", () => {
    const schema = toSchema({
      Phone: { home: { type: "PhoneType" } },
      a: { a: [{ a: text }] },
      grid: [[count]],
      cube: [[[{ n: count }]]],
    });
    const controllers = startView({}, {}, schema).controllers();
    const typeAt = (path) => controllers.schema.getType(controllers.binding.parse(path))?.type;
    expect(["Phone.home", "a.a.0.a", "grid.0.1", "cube.0.1.2.n"].map(typeAt)).toEqual([
      "PhoneType",
      "StringType",
      "IntegerType",
      "IntegerType",
    ]);
  });

  it("passes every node through the hooks, and keeps nothing between calls", () => {
    const generator = new SchemaGenerator({
      createSchemaNode: (node, written) => ({ ...node, wasList: Array.isArray(written) }),
    });
    generator.hooks.createSchemaNode.tap("seen", (node) => ({ ...node, seen: true }));
    generator.toSchema({ pets: { other: text } });
    expect(generator.toSchema({ pets: [{ name: text }] })).toEqual({
      ROOT: { pets: { type: "petsType", isArray: true, wasList: true, seen: true } },
      petsType: { name: { ...text, wasList: false, seen: true } },
    });
    expect(text).toEqual({ type: "StringType" });
  });

  it("keeps a field called __proto__ as a field", () => {
    expect(Object.keys(toSchema({ ["__proto__"]: text }).ROOT)).toEqual(["__proto__"]);
  });

  it("says where a schema is wrong", () => {
    expect(() => toSchema({ user: { name: "StringType" } })).toThrow(
      "schema › user › name: not a field",
    );
    expect(() => toSchema({ tags: [] })).toThrow("schema › tags");
    expect(() => toSchema({ tags: [text, count] })).toThrow("schema › tags");
    const node = {};
    node.next = node;
    expect(() => toSchema({ node })).toThrow(/contains itself/);
  });
});

it("takes a schema in either form", () => {
  const flat = toFlatSchema({ user: { name: text } });
  expect(flat).toEqual({ ROOT: { user: { type: "userType" } }, userType: { name: text } });
  expect(toFlatSchema(flat)).toEqual(flat);
});

it("extracts bindings that Player reads", async () => {
  const data = extractBindingsFromSchema({ pets: [{ name: text, length: count }] });
  const value = `${data.pets.length}: ${data.pets[0].name}, ${data.pets[0].length}`;
  expect(await shown(value, { pets: [{ name: "Rex", length: 40 }] })).toBe("1: Rex, 40");
});
