import { once } from "node:events";
import fs from "node:fs";
import { createProject } from "#testing";
import { expect, test, vi } from "vitest";
import {
  compileAndRun,
  errorsOf,
  factoriesIn,
  runCli,
  snapshot,
  succeeds,
} from "../../testing/run-cli.js";

const types = `
export interface Pet {
  /** What it answers to. */
  name: string;
  kind: "cat" | "dog";
  owner?: Owner;
}
export interface Owner { email: string }
export type Tag = string;
`;
const pets = () => createProject({ "types.ts": types });

test("a named type with no --output gets self-contained files in the working folder", async () => {
  const project = pets();
  await succeeds(project, "generate ./types.ts Pet");
  expect(fs.readdirSync(project.root).sort()).toEqual([
    "node_modules",
    "owner.builder.ts",
    "package.json",
    "pet.builder.ts",
    "types.ts",
  ]);
  const code = `import { pet } from "./pet.builder.js";
    export default pet().withName("Rex").if((b) => !b.has("owner"), "owner", { email: "a@b" }).build();`;
  expect(await compileAndRun(project, code)).toEqual({
    name: "Rex",
    kind: "cat",
    owner: { email: "a@b" },
  });
});

test("--json lists the builders and the skipped types, and `gen` is `generate`", async () => {
  const { stdout } = await succeeds(pets(), "gen types.ts -o out --json");
  expect(JSON.parse(stdout)).toEqual({
    builders: [
      { type: "Owner", factory: "owner", file: "out/owner.builder.ts" },
      { type: "Pet", factory: "pet", file: "out/pet.builder.ts" },
    ],
    skipped: [{ type: "Tag", reason: expect.any(String) }],
  });
});

test("--use-defaults false makes a missing field an error, and flags beat the config", async () => {
  const project = pets();
  project.write({ ".fluentgenrc.json": '{ "generator": { "useDefaults": false } }' });
  await succeeds(project, "generate types.ts Owner -o config");
  await succeeds(project, "generate types.ts Owner -o on --defaults");
  fs.rmSync(project.path(".fluentgenrc.json"));
  await succeeds(project, "generate types.ts Owner -o off --use-defaults false");
  const code = `import * as config from "./config/index.js";
    import * as on from "./on/index.js";
    import * as off from "./off/index.js";
    export default [config, on, off].map(({ owner }) => {
      try { return owner().build(); } catch (error) { return Object(error).code; }
    });`;
  expect(await compileAndRun(project, code)).toEqual([
    "missing-property",
    { email: "" },
    "missing-property",
  ]);
});

test.each([
  ["--no-comments", false],
  ["--add-comments false", false],
  ["--add-comments true", true],
])("with %s, doc comments are carried over: %s", async (flag, carried) => {
  const project = pets();
  await succeeds(project, `generate types.ts Pet -o out --no-format ${flag}`);
  expect(project.read("out/pet.builder.ts").includes("What it answers to.")).toBe(carried);
});

test("--tsconfig names the paths that imports resolve by", async () => {
  const project = createProject({
    "types.ts": 'import type { Id } from "@ids"; export interface Row { id: Id }',
    "lib/ids.ts": "export type Id = number;",
    "build.json": '{ "compilerOptions": { "paths": { "@ids": ["./lib/ids.ts"] } } }',
  });
  expect(await errorsOf(project, "generate types.ts -o out")).toMatchObject([
    { place: expect.stringMatching(/^types\.ts:1:/) },
  ]);
  expect(project.list("out")).toEqual([]);
  await succeeds(project, "generate types.ts -o out --tsconfig build.json");
  expect(await factoriesIn(project, "out")).toEqual(["row"]);
});

test("--max-depth limits how far extract expands a type", async () => {
  const project = createProject({ "types.ts": "export interface A { b: { c: { d: 1 } } }" });
  const depthOf = (entry) => (entry.properties?.length ? 1 + depthOf(entry.properties[0]) : 0);
  const extract = async (flags) =>
    JSON.parse((await succeeds(project, `extract types.ts A${flags}`)).stdout);
  expect(depthOf(await extract(""))).toBe(3);
  expect(depthOf(await extract(" --max-depth 1"))).toBeLessThan(3);
});

test("--check and --dry-run list what would change, and write nothing", async () => {
  const project = pets();
  await succeeds(project, "generate types.ts -o out");
  await succeeds(project, "generate types.ts -o out --check");
  const before = snapshot(project, "out");
  project.write({ "types.ts": "export interface Pet { age: number }" });
  const changes = [
    { file: "out/pet.builder.ts", action: "update" },
    { file: "out/index.ts", action: "update" },
    { file: "out/owner.builder.ts", action: "remove" },
  ];

  const check = await runCli(project, "generate types.ts -o out --check --json");
  expect(check.status).toBe(1);
  expect(JSON.parse(check.stdout)).toMatchObject({ changes, errors: [{ code: "stale-output" }] });
  const dry = await succeeds(project, "generate types.ts -o out --dry-run --json");
  expect(JSON.parse(dry.stdout).changes).toEqual(changes);
  expect(snapshot(project, "out")).toEqual(before);
});

test("--parallel gives the same bytes", async () => {
  const many = Array.from({ length: 45 }, (_, n) => `export interface T${n} { a: "${n}" }`);
  const project = createProject({
    "types.ts": many.join("\n"),
    ".prettierrc": '{ "singleQuote": true }',
  });
  await succeeds(project, "generate types.ts -o one");
  await succeeds(project, "generate types.ts -o all --parallel");
  expect(snapshot(project, "all")).toEqual(snapshot(project, "one"));
});

test("a source that exports no object type gets a warning", async () => {
  const project = createProject({ "types.ts": "interface Hidden { a: 1 }\nexport {};" });
  const { stderr } = await succeeds(project, "generate types.ts -o out");
  expect(stderr).toMatch(/^warning\[no-types\]/);
});

test("a named type of a file with no exports gets a builder, as do the types it holds", async () => {
  const project = createProject({
    "types.ts": `interface Lamp { watts: number; shade: Shade }
      interface Shade { hue: string }
      interface Rug { size: number }`,
  });
  const { stderr } = await succeeds(project, "generate ./types.ts Lamp --no-format");
  expect(stderr).toBe("");
  const code = `import { lamp } from "./lamp.builder.js";
    import { shade } from "./shade.builder.js";
    export default lamp({ watts: 9 }).withShade(shade().withHue("red")).build();`;
  expect(await compileAndRun(project, code)).toEqual({ watts: 9, shade: { hue: "red" } });
  expect(() => project.read("rug.builder.ts")).toThrow("ENOENT");
});

test("an unexported class, which cannot be copied, gets a warning", async () => {
  const project = createProject({ "types.ts": "interface Lamp { bulb: Bulb }\nclass Bulb {}" });
  const { stderr } = await succeeds(project, "generate ./types.ts Lamp --no-format");
  expect(stderr).toMatch(/^warning\[not-exported\] types\.ts:1:11: Bulb is not exported/);
});

test("--verbose names the files that were read", async () => {
  const { stderr } = await succeeds(pets(), "generate types.ts -o out --no-format --verbose");
  expect(stderr).toMatch(/^read +types\.ts$/m);
});

test.each([
  ["missing.ts", "file-not-found", "missing.ts"],
  ["types.ts Pet Pat", "unknown-type", "types.ts"],
  ["broken.ts", "syntax-error", "broken.ts:2:"],
])(
  "generate %s fails on one screen, with its place, and writes nothing",
  async (args, code, place) => {
    const project = pets();
    project.write({ "broken.ts": `export interface A {\n${"  a: ;\n".repeat(40)}}` });
    const { status, stdout, stderr } = await runCli(project, `generate ${args} -o out`);
    expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
    expect(stderr.startsWith(`error[${code}] ${place}`), stderr).toBe(true);
    expect(stderr.split("\n").length).toBeLessThan(24);
    expect(fs.existsSync(project.path("out"))).toBe(false);
  },
);

test.each([
  "generate",
  "generate types.ts",
  "generate types.ts -o out --target react",
  "generate types.ts -o out --max-depth 0",
  "generate types.ts -o out --use-defaults maybe",
  "generate types.ts -o out --check --watch",
  "extract types.ts",
  "genrate types.ts",
  "init",
  "scan types.ts --interactive",
])("`%s` is a wrong call", async (line) => {
  const { status, stderr } = await runCli(pets(), line);
  expect(status).toBe(2);
  expect(stderr).toMatch(/^error\[usage\]/);
});

test("--help shows examples, and loads no library but commander's", () => {
  const project = createProject({
    "hooks.mjs": `export function resolve(specifier, context, next) {
      if (/^(ts-morph|prettier|zod|esbuild|yaml|tinyglobby|@clack)/.test(specifier)) throw new Error("loaded " + specifier);
      return next(specifier, context);
    }`,
    "guard.mjs": `(await import("node:module")).register("./hooks.mjs", import.meta.url);`,
    "types.ts": types,
  });
  const bin = project.path("node_modules/flowsmith/language/fluent-gen/dist/js/bin.mjs");
  const run = (...args) => project.run("node", "--import", "./guard.mjs", bin, ...args);
  for (const args of [["--help"], ["generate", "--help"]]) {
    expect(run(...args)).toMatchObject({ status: 0, stdout: expect.stringContaining("Examples:") });
  }
  expect(run("extract", "types.ts", "Pet").stderr).toContain("loaded ts-morph");
});

test("--watch follows imports and the config, and outlives a fault", async () => {
  const project = createProject({
    "types.ts": 'export * from "./more.js";',
    "more.ts": "export interface A { a: 1 }",
    "fluentgen.config.js": 'export default { targets: [{ file: "types.ts" }] };',
  });
  const watcher = project.start("fluent-gen", "batch", "-o", "out", "--watch", "--no-format");
  let stderr = "";
  watcher.stderr.on("data", (text) => (stderr += text));
  // The watcher takes a moment to attach, so an edit is repeated until it is seen.
  const after = (files, check) =>
    vi.waitFor(
      () => {
        project.write(files);
        check();
      },
      { timeout: 90_000, interval: 400 },
    );
  try {
    await after({}, () => expect(stderr).toContain("Watching"));
    await after({ "more.ts": "export interface {" }, () => expect(stderr).toContain("more.ts:1:"));
    await after({ "more.ts": "export interface B { b: 1 }" }, () =>
      expect(project.list("out")).toEqual(["b.builder.ts", "common.ts", "index.ts"]),
    );
    const renamed = `export default { targets: [{ file: "types.ts" }], generator: { naming: { suffix: "make" } } };`;
    await after({ "fluentgen.config.js": renamed }, () =>
      expect(project.list("out")).toEqual(["b.make.ts", "common.ts", "index.ts"]),
    );
  } finally {
    watcher.kill();
    await once(watcher, "exit");
  }
});
