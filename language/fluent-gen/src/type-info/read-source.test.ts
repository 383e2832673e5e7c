import { createProject } from "#testing";
import { expect, it } from "vitest";
import { readSource } from "./read-source.js";

/** The first problem of reading `types.ts`, with its place from the project's root. */
function problemOf(files, { source = "types.ts", names = undefined } = {}) {
  const project = createProject(files);
  try {
    readSource(source, { cwd: project.root }).resolveAll(names);
  } catch (error) {
    const [{ place, ...problem }] = error.problems;
    return { ...problem, place: place.replace(/.*λ \w+\//, "") };
  }
}

it("lists what a source exports, and which of it can be built", () => {
  const project = createProject({
    "types.tsx":
      "export namespace A { export interface B {} } export type C = 1; export enum D {} export class E {} export const f = <p />;",
  });
  expect(readSource("types.tsx", { cwd: project.root }).types).toEqual([
    { name: "C", declaration: "type", buildable: false },
    { name: "D", declaration: "enum", buildable: false },
    { name: "E", declaration: "class", buildable: false },
    { name: "A.B", declaration: "interface", buildable: true },
  ]);
});

it("suggests the nearest file for one that is missing", () => {
  expect(problemOf({ "types.ts": "" }, { source: "typse.ts" })).toMatchObject({
    code: "file-not-found",
    place: "typse.ts",
    fix: expect.stringMatching(/types\.ts\?$/),
  });
});

it("refuses a source that is neither TypeScript nor a package", () => {
  expect(problemOf({ "a.json": "{}" }, { source: "a.json" }).code).toBe("unsupported-source");
  expect(problemOf({}, { source: "no-such-package" })).toMatchObject({
    code: "source-not-found",
    place: "no-such-package",
  });
});

it("lists the names available and suggests the nearest for an unknown type", () => {
  const files = {
    "types.ts":
      "export interface Invoice {}\nexport namespace Api { export interface Line {} }\ninterface Draft {}",
  };
  const fixFor = (name) => problemOf(files, { names: [name] }).fix;
  expect(fixFor("Invioce")).toBe('Did you mean "Invoice"? It exports Invoice, Api.Line.');
  expect(fixFor("Line")).toMatch(/^Did you mean "Api.Line"/);
  expect(problemOf(files, { names: ["Draft"] })).toMatchObject({
    code: "unknown-type",
    place: "types.ts:3:11",
    fix: expect.stringMatching(/^Export it/),
  });
});

it.each([
  [
    "a syntax error",
    { "types.ts": "export interface A {\n  a: ;\n}" },
    "syntax-error",
    "types.ts:2:6",
  ],
  [
    "a syntax error in an import",
    { "types.ts": 'export * from "./b.js";', "b.ts": "export interface {" },
    "syntax-error",
    /^b.ts:1:/,
  ],
  [
    "a missing module",
    { "types.ts": 'import type { B } from "./b.js";\nexport interface A { b: B }' },
    "unresolved-import",
    "types.ts:1:24",
  ],
  [
    "a missing parent",
    { "types.ts": 'import * as b from "b";\nexport interface A extends b.B {}' },
    "unresolved-import",
    "types.ts:1:20",
  ],
  [
    "a missing import type",
    { "types.ts": 'export type A = Partial<import("b").B>;' },
    "unresolved-import",
    "types.ts:1:32",
  ],
  [
    "a missing export *",
    { "types.ts": 'export * from "./b.js";' },
    "unresolved-import",
    "types.ts:1:15",
  ],
  [
    "a missing re-export",
    { "types.ts": 'export type { B } from "./b.js";' },
    "unresolved-import",
    "types.ts:1:24",
  ],
  [
    "a name that a module lacks",
    {
      "types.ts": 'import type { C } from "./b.js";\nexport type A = C;',
      "b.ts": "export type B = 1;",
    },
    "unresolved-import",
    "types.ts:1:15",
  ],
  [
    "an undeclared name",
    { "types.ts": "export interface A { b: { c: Nowhere[] } }" },
    "unresolved-name",
    "types.ts:1:30",
  ],
  [
    "a package's missing dependency",
    {
      "types.ts": 'export type { A } from "a";',
      "node_modules/a/index.d.ts": 'import { B } from "b";\nexport interface A { b: B }',
    },
    "unresolved-import",
    "node_modules/a/index.d.ts:1:19",
  ],
  [
    "a broken tsconfig",
    { "types.ts": "", "tsconfig.json": '{\n"compilerOptions": {' },
    "invalid-tsconfig",
    /^tsconfig.json:2:/,
  ],
  [
    "a tsconfig that extends nothing",
    { "types.ts": "", "tsconfig.json": '{ "extends": "no-such-base" }' },
    "invalid-tsconfig",
    /^tsconfig.json/,
  ],
  [
    "a legacy encoding",
    { "types.ts": Buffer.from('export type A = "é";', "latin1") },
    "unknown-encoding",
    "types.ts:1:18",
  ],
])("reports %s with its place", (_fault, files, code, place) => {
  const expected = typeof place === "string" ? place : expect.stringMatching(place);
  expect(problemOf(files)).toMatchObject({ code, place: expected });
});

it("ignores faults that the types do not reach", () => {
  expect(
    problemOf({
      "types.ts":
        'import "./gone.js"; import logo from "./logo.svg"; import type { A } from "a";\nexport interface B { a: A; g: typeof globalThis }\nconst n: number = logo.size;',
      "node_modules/a/index.d.ts":
        'import { C } from "c"; export interface A {} export interface D { c: C }',
    }),
  ).toBeUndefined();
});
