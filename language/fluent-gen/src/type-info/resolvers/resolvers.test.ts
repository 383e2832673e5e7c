import fs from "node:fs";
import path from "node:path";
import { createProject, strictestFlags, typeCheck } from "#testing";
import ts from "typescript";
import { expect, it } from "vitest";
import { generateInto } from "../../../testing/generate-into.js";

const manifest = (name, more = {}) => JSON.stringify({ name, types: "index.d.ts", ...more });
const tsconfig = (compilerOptions) => JSON.stringify({ compilerOptions });
const USER = "export interface User { name: string }";

function link(project, target, at) {
  fs.mkdirSync(path.dirname(project.path(at)), { recursive: true });
  fs.symlinkSync(project.path(target), project.path(at), "junction");
}

/** What the builders import, once they are shown to compile. */
async function importsOf(project, source, { compilerOptions, ...options } = {}) {
  const { builders } = await generateInto(project, source, options);
  const files = builders.map(({ file }) => file);
  expect(typeCheck(files, { ...strictestFlags, ...compilerOptions })).toEqual([]);
  const found = files.flatMap(
    (file) => ts.preProcessFile(fs.readFileSync(file, "utf8")).importedFiles,
  );
  return [...new Set(found.map(({ fileName }) => fileName))]
    .filter((name) => !name.includes("common"))
    .sort();
}

it("imports what the source exports from the source, and the rest from its own file", async () => {
  const project = createProject({
    "src/index.ts": `import type { Pet } from "./pet.mjs"; import type Vet from "./vet.js"; import type { User } from "./user.js";
      export type { User } from "./user.js"; export interface Home { pet: Pet; vet: Vet; owner: User }`,
    "src/user.ts": USER,
    "src/pet.mts": "export interface Pet { legs: number }",
    "src/vet.d.ts": "export default interface Vet { open: boolean }",
  });
  expect(await importsOf(project, "src/index.ts")).toEqual([
    "../src/index.js",
    "../src/pet.mjs",
    "../src/vet.js",
  ]);
});

it("keeps a tsconfig path that is inherited by extends", async () => {
  const paths = { "@models/*": ["./models/*.ts"] };
  const project = createProject({
    "base.json": tsconfig({ module: "nodenext", paths }),
    "tsconfig.json": '{ "extends": "./base.json", /* a comment */ }',
    "models/user.ts": USER,
    "team.ts": 'import type { User } from "@models/user"; export interface Team { lead: User }',
  });
  const compilerOptions = { paths: { "@models/*": [project.path("models/*.ts")] } };
  expect(await importsOf(project, "team.ts", { compilerOptions })).toEqual([
    "../team.js",
    "@models/user",
  ]);
});

it("reads a file by the referenced project that includes it", async () => {
  const project = createProject({
    "tsconfig.json": '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
    "tsconfig.app.json": JSON.stringify({
      include: ["src"],
      compilerOptions: { paths: { "~/*": ["./src/*"] } },
    }),
    "src/user.ts": USER,
    "src/team.ts": 'import type { User } from "~/user"; export interface Team { lead: User }',
  });
  expect((await generateInto(project, "src/team.ts")).builders).toHaveLength(1);
});

const shop = {
  "node_modules/shop/package.json": manifest("shop", {
    exports: {
      ".": { types: "./lib/main.d.ts" },
      "./cart": "./lib/cart.js",
      "./parts/*": "./lib/parts/*.js",
    },
  }),
  "node_modules/shop/lib/main.d.ts": 'export * from "./inner/item.js";',
  "node_modules/shop/lib/inner/item.d.ts":
    'import type { Secret } from "./secret.js"; export interface Item { secret: Secret }',
  "node_modules/shop/lib/inner/secret.d.ts": "export interface Secret { code: number }",
  "node_modules/shop/lib/cart.d.ts": "export interface Cart { open: boolean }",
  "node_modules/shop/lib/parts/bolt.d.ts": "export interface Bolt { size: number }",
};

it.each([
  ["shop", "shop"],
  ["shop/cart", "shop/cart"],
  ["node_modules/shop/lib/inner/item.d.ts", "shop"],
  ["node_modules/shop/lib/cart.d.ts", "shop/cart"],
  ["node_modules/shop/lib/parts/bolt.d.ts", "shop/parts/bolt"],
])("imports the types of %s from %s", async (source, specifier) => {
  expect(await importsOf(createProject(shop), source)).toEqual([specifier]);
});

it("skips a type that its package does not offer", async () => {
  const { builders, skipped } = await generateInto(
    createProject(shop),
    "node_modules/shop/lib/inner/secret.d.ts",
  );
  expect({ builders, skipped }).toEqual({
    builders: [],
    skipped: [{ type: "Secret", reason: "its package does not offer it for import" }],
  });
});

it.each(["@acme/maps", "@types/acme__maps", "node_modules/@types/acme__maps/index.d.ts"])(
  "imports the export = namespace of %s by the name of the package that it describes",
  async (source) => {
    const project = createProject({
      "node_modules/@types/acme__maps/package.json": manifest("@types/acme__maps"),
      "node_modules/@types/acme__maps/index.d.ts": `export = maps; declare function maps(): void;
        declare namespace maps { interface Pin { at: geo.Point } namespace geo { interface Point { x: number } } }`,
    });
    expect(await importsOf(project, source)).toEqual(["@acme/maps"]);
  },
);

it("names no store path, and no dependency that only the package can reach", async () => {
  const store = "node_modules/.pnpm/outer@1/node_modules";
  const project = createProject({
    [`${store}/outer/package.json`]: manifest("outer"),
    [`${store}/outer/index.d.ts`]:
      'import type { Core } from "inner"; export interface Shell<T extends Core = Core> { core: Core; held?: T }',
    [`${store}/inner/package.json`]: manifest("inner"),
    [`${store}/inner/index.d.ts`]: "export interface Core { heat: number }",
    "mine.ts":
      'import type { Shell } from "outer"; export interface Mine extends Shell { spare: Shell }',
  });
  link(project, `${store}/outer`, "node_modules/outer");
  expect(await importsOf(project, "outer")).toEqual(["outer"]);
  expect(await importsOf(project, "mine.ts")).toEqual(["../mine.js", "outer"]);
});

it("imports a workspace package by its name, however it was named", async () => {
  const project = createProject({
    "packages/models/package.json": manifest("@team/models", {
      type: "module",
      exports: "./src/index.ts",
    }),
    "packages/models/src/index.ts": 'export * from "./user.js";',
    "packages/models/src/user.ts": USER,
    "packages/app/package.json": manifest("app", { type: "module" }),
  });
  link(project, "packages/models", "node_modules/@team/models");
  for (const source of ["@team/models", "packages/models/src/user.ts"]) {
    expect(await importsOf(project, source, { output: "packages/app/out" })).toEqual([
      "@team/models",
    ]);
  }
});

it("reads a linked file by its link, unless its imports lie only beside its target", async () => {
  const project = createProject({
    "real/user.ts": USER,
    "real/team.ts": 'import type { User } from "./user.js"; export interface Team { lead: User }',
  });
  fs.symlinkSync(project.path("real/user.ts"), project.path("person.ts"));
  fs.symlinkSync(project.path("real/team.ts"), project.path("crew.ts"));
  expect(await importsOf(project, "person.ts")).toEqual(["../person.js"]);
  expect(await importsOf(project, "crew.ts")).toEqual(["../real/team.js", "../real/user.js"]);
});

it("names globals and ambient modules through a reference to their file", async () => {
  const project = createProject({
    "legacy.d.ts": `interface Settings { mode: App.Mode } declare namespace App { interface Mode { dark: boolean } }
      declare module "old-lib" { export interface Options { settings: Settings } }`,
    "node_modules/@types/widgets/package.json": manifest("@types/widgets"),
    "node_modules/@types/widgets/index.d.ts": '/// <reference path="more.d.ts" />',
    "node_modules/@types/widgets/more.d.ts":
      "declare namespace widgets { interface Knob { turn: number } }",
  });
  expect(await importsOf(project, "legacy.d.ts")).toEqual(["old-lib"]);
  expect(await importsOf(project, "widgets", { types: ["widgets.Knob"] })).toEqual([]);
});

it("does not take what an ambient module declares for a global", async () => {
  const project = createProject({
    "wire.d.ts": `declare module "wire" {
      interface Plug { pins: number }
      function test(): void;
      interface Socket { plug?: Plug; check?: typeof test }
    }`,
    "types.ts": `/// <reference path="wire.d.ts" />
      import type { Socket } from "wire";
      export interface Outlet extends Socket { live: boolean }`,
  });
  expect(await importsOf(project, "types.ts")).toEqual(["../types.js"]);
});

it("loads the project's own declarations and @types only when a name needs them", async () => {
  const project = createProject({
    "tsconfig.json": "{}",
    "env.d.ts": "interface Tenant { slug: string }",
    "node_modules/@types/host/index.d.ts":
      'declare module "host:io" { export interface Port { n: number } }',
    "needs.ts":
      'import type { Port } from "host:io"; export interface Site { tenant: Tenant; port: Port }',
    "plain.ts": USER,
  });
  const loaded = async (source) =>
    (await generateInto(project, source)).inputs.map((file) => path.basename(file)).sort();
  expect(await loaded("plain.ts")).toEqual(["plain.ts", "tsconfig.json"]);
  expect(await loaded("needs.ts")).toEqual(["env.d.ts", "index.d.ts", "needs.ts", "tsconfig.json"]);
  fs.rmSync(project.path("tsconfig.json"));
  expect((await generateInto(project, "host:io")).builders).toMatchObject([{ factory: "port" }]);
});

it.each([
  [{ module: "nodenext" }, "", "../user.js"],
  [{ module: "nodenext", allowImportingTsExtensions: true }, "", "../user.ts"],
  [{ module: "commonjs" }, "", "../user"],
  [{ module: "preserve" }, "", "../user.js"],
  [{ module: "preserve" }, 'import "./other";', "../user"],
])("under %j, with %j in the source, imports %s", async (compilerOptions, line, specifier) => {
  const project = createProject({
    "tsconfig.json": tsconfig(compilerOptions),
    "user.ts": line + USER,
    "other.ts": "export {};",
  });
  const flags = { ...compilerOptions, verbatimModuleSyntax: compilerOptions.module !== "commonjs" };
  expect(await importsOf(project, "user.ts", { compilerOptions: flags })).toEqual([specifier]);
});

it("tries a user's resolver first", async () => {
  const project = createProject({
    "user.ts": USER,
    "api.ts": 'export type { User as Person } from "./user.js";',
  });
  const resolvers = [
    {
      resolve: ({ name }) =>
        name === "User" ? { module: project.path("api.ts"), path: ["Person"] } : undefined,
    },
  ];
  expect(await importsOf(project, "user.ts", { resolvers })).toEqual(["../api.js"]);
});

it("builds the types of undici-types, which Node's own types only borrow", async () => {
  const project = createProject({
    "node_modules/undici-types/package.json": manifest("undici-types"),
    "node_modules/undici-types/index.d.ts": USER,
  });
  expect(await importsOf(project, "undici-types")).toEqual(["undici-types"]);
});
