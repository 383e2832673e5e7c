import { createProject } from "#testing";
import { expect, test } from "vitest";
import { readSource } from "../type-info/read-source.js";
import { containsTypeDeep, findTypesDeep } from "./find-types-deep.js";
import * as is from "./matchers.js";
import { transformTypeDeep, TypeDeepTransformer, typeInfoToString } from "./transform-type-deep.js";

const project = createProject({
  "types.ts": `
    export interface Box<Item> { item: Item }
    export interface Tree { label: string; children: Tree[] }
    interface Link { to: string; next?: Link }
    export interface All<T> {
      text: string;
      when: Date;
      words: readonly string[];
      maybe: string | null;
      mode: "on" | 1;
      box: Box<number>;
      both: Tree & { size: number };
      tree: Tree;
      pair: [string, number?, ...boolean[]];
      inline: { "a-b"?: string; run: (() => void) | null; [key: number]: string };
      own: T;
      none: never;
      counts: Record<string, number>[][];
      links: Link[][];
    }`,
});
const { properties } = readSource(project.path("types.ts")).resolve("All").typeInfo;
const types = Object.fromEntries(properties.map(({ name, type }) => [name, type]));
const text = is.primitive("string");

test.each([
  ["primitive()", is.primitive(), "text"],
  ["primitive with a library name", is.primitive("Date", "number"), "when"],
  ["array().of", is.array().of((m) => m.primitive("string")), "words"],
  ["union()", is.union(), "maybe mode"],
  ["union().containing", is.union().containing(is.primitive("null")), "maybe"],
  ["union().exact", is.union().exact(is.any(), is.literal("on")), "mode"],
  ["union().exact with too few", is.union().exact(text), ""],
  ["object(name)", is.object("Tree"), "tree"],
  ["object().withGeneric", is.object().withGeneric("number"), "box"],
  ["object().withProperty", is.object().withProperty("label", text), "tree"],
  ["object().withProperties", is.object().withProperties("label", "item"), ""],
  ["intersection().including", is.intersection().including(is.object("Tree")), "both"],
  ["intersection().exact", is.intersection().exact(is.object(), is.object("Tree")), "both"],
  ["reference", is.or(is.reference(), is.reference("Box")), "when box"],
  ["generic", is.generic("T"), "own"],
  ["never", is.never(), "none"],
  ["and, not", is.and(is.union(), is.not(is.union().containing(text))), "mode"],
])("%s matches what it names", (_, matcher, names) => {
  const matched = Object.keys(types).filter((name) => matcher.match(types[name]));
  expect(matched.join(" ")).toBe(names);
});

test.each([
  ["words", "ReadonlyArray<string>"],
  ["mode", '"on" | 1'],
  ["box", "Box<number>"],
  ["both", "Tree & { size: number }"],
  ["pair", "[string, (number)?, ...Array<boolean>]"],
  ["inline", '{ "a-b"?: string; run: (() => void) | null; [key: number]: string }'],
])("the type of %s prints as %s", (name, printed) => {
  expect(typeInfoToString(types[name])).toBe(printed);
});

test("a type that a plugin made up prints too", () => {
  const elementType = { kind: "reference", name: "Money" };
  expect(typeInfoToString({ kind: "array", elementType })).toBe("Array<Money>");
});

test("a named type is spelled out only when a part of it changes, and a cycle ends", () => {
  const widen = (name) => new TypeDeepTransformer(types[name]).replace(text, "Text").toString();
  expect(widen("tree")).toBe("{ label: Text; children: Array<Tree> }");
  expect(widen("box")).toBe("Box<number>");
});

test("a key is never replaced, and a cycle that cannot be named is unknown", () => {
  const widen = (name) => new TypeDeepTransformer(types[name]).replace(text, "Text").toString();
  expect(widen("counts")).toBe("Array<Array<Record<string, number>>>");
  expect(widen("links")).toBe("Array<Array<{ to: Text; next?: unknown }>>");
});

test("replaceIf is told the depth and the path", () => {
  const transformer = new TypeDeepTransformer(types.tree).replaceIf(
    (_, depth, path) => depth === 2 && path[0] === "children",
    ({ name }) => `Partial<${name}>`,
  );
  expect(transformer.toString()).toBe("{ label: string; children: Array<Partial<Tree>> }");
});

test("handlers give text, a type or nothing, and onPrimitive meets Date", () => {
  const transformer = {
    onPrimitive: (type) => (is.primitive("Date").match(type) ? "Date | number" : null),
    onLiteral: ({ value }) => ({ kind: "primitive", name: typeof value }),
    onAny: ({ kind }) => (kind === "generic" ? "unknown" : null),
  };
  expect(
    ["when", "mode", "own", "text"].map((name) => transformTypeDeep(types[name], transformer)),
  ).toEqual(["Date | number", "string | number", "unknown", "string"]);
});

test("a deep search reaches every part", () => {
  expect(findTypesDeep(types.inline, text)).toHaveLength(2);
  expect(containsTypeDeep(types.both, is.primitive("number"))).toBe(true);
  expect(containsTypeDeep(types.tree, is.primitive("number"))).toBe(false);
});
