import { statSync, symlinkSync } from "node:fs";
import { createProject, startPlayer } from "#testing";
import { afterEach, describe, expect, it } from "vitest";
import { flowOf, input, text } from "../../testing/flows.js";
import { compileFiles } from "./compile-files.js";

const json = (value = "Hi") => JSON.stringify(flowOf([text("a", value)]));
const module = (value) => `export default ${json(value)};`;
const misspelled = JSON.stringify(flowOf([input("{{name}}")]));

const home = process.cwd();
afterEach(() => process.chdir(home));

function enter(files) {
  const project = createProject(files);
  process.chdir(project.root);
  return project;
}
const compile = (patterns, options = {}) => compileFiles(patterns, { output: "out", ...options });
const codes = ({ findings }) => findings.map(({ code, file }) => (file ? `${file} ${code}` : code));

it("writes JSON that Player runs", async () => {
  const source = `import { asset, b, flow } from "flowsmith";
    export default flow({ views: [asset("text").with("value", b\`name\`)], data: { name: "Ann" } });`;
  const project = enter({ "flows/hello.ts": source });
  expect(await compile(["flows/hello.ts"])).toEqual({
    ok: true,
    flows: [{ source: "flows/hello.ts", output: "out/hello.json", changed: true }],
    findings: [],
  });
  expect((await startPlayer(JSON.parse(project.read("out/hello.json"))).view()).value).toBe("Ann");
});

describe("the output folder", () => {
  const files = {
    "src/a/one.ts": module(),
    "src/a/[id]/two.json": json(),
    "src/b/three.mts": module(),
    "src/b/notes.md": "",
  };

  it.each([
    [["src"], {}, ["a/[id]/two.json", "a/one.json", "b/three.json"]],
    [["src/**/*.ts"], {}, ["a/one.json"]],
    [["src/{a,b}/*"], {}, ["a/one.json", "b/three.json"]],
    [["src/a/[id]/two.json"], {}, ["two.json"]],
    [["src/a/[id]/*.json"], {}, ["two.json"]],
    [["src/a/one.ts", "./src/b/three.mts", "src/a/one.ts"], {}, ["a/one.json", "b/three.json"]],
    [["src", "!src/a"], {}, ["b/three.json"]],
    [["src/a/one.ts"], { root: "." }, ["src/a/one.json"]],
    [["."], {}, ["src/a/[id]/two.json", "src/a/one.json", "src/b/three.json"]],
  ])("mirrors %j with %j, also on a second run", async (patterns, options, outputs) => {
    const project = enter(files);
    await compile(patterns, options);
    expect(codes(await compile(patterns, options))).toEqual([]);
    expect(project.list("out")).toEqual(outputs);
  });

  it("has the same bytes from any working folder", async () => {
    const project = enter(files);
    await compile(["src"]);
    process.chdir("src/b");
    await compile([project.path("src")], { output: "../../again" });
    expect(project.read("again/a/one.json")).toBe(project.read("out/a/one.json"));
  });

  it("may be the folder of the sources", async () => {
    enter({ "flows/a.ts": module() });
    await compile(["flows"], { output: "flows" });
    expect((await compile(["flows"], { output: "flows" })).flows).toEqual([
      { source: "flows/a.ts", output: "flows/a.json", changed: false },
    ]);
  });
});

it("rewrites only what changed", async () => {
  const project = enter({ "f/a.ts": module(), "f/b.ts": module() });
  await compile(["f"]);
  const before = statSync("out/a.json").ino;
  project.write({ "f/b.ts": module("New") });
  expect((await compile(["f"])).flows.map(({ changed }) => changed)).toEqual([false, true]);
  expect(statSync("out/a.json").ino).toBe(before);
});

it("reports every bad flow, and leaves earlier output as it was", async () => {
  const project = enter({ "f/good.ts": module("Old") });
  await compile(["f"]);
  const before = project.read("out/good.json");
  project.write({
    "f/good.ts": module("New"),
    "f/a.ts": "export default {",
    "f/b.ts": 'throw new Error("no");',
    "f/c.json": "{",
    "f/d.json": misspelled,
    "f/e.ts": "export const flow = 1;",
  });
  const result = await compile(["f", "nothing/*.ts", "f/missing.ts"]);
  expect(codes(result)).toEqual([
    "no-flows",
    "f/a.ts syntax-error",
    "f/b.ts module-failed",
    "f/c.json invalid-json",
    "f/e.ts not-a-flow",
    "f/missing.ts file-not-found",
    "f/d.json wrapped-binding",
  ]);
  expect(result.ok).toBe(false);
  expect(project.list("out")).toEqual(["good.json"]);
  expect(project.read("out/good.json")).toBe(before);
});

it("writes a flow with errors only when checks are off", async () => {
  enter({ "a.json": misspelled });
  expect((await compile(["a.json"])).ok).toBe(false);
  expect((await compile(["a.json"], { check: false })).ok).toBe(true);
});

it("passes over the modules that flows share", async () => {
  const project = enter({
    "f/a.ts": `import { id } from "./parts.js"; import type { Id } from "./types.js";
      export default { ...${json()}, id: id as Id };`,
    "f/parts.ts": 'export const id = "shared";',
    "f/types.ts": "export type Id = string;",
    "f/a.test.ts": 'throw new Error("a test");',
  });
  expect(codes(await compile(["f/*.ts"]))).toEqual([]);
  expect(project.list("out")).toEqual(["a.json"]);
});

it("tells once of a fault in a shared module", async () => {
  const using = `import "../parts.js"; ${module()}`;
  enter({ "f/a.ts": using, "f/b.ts": using, "parts.ts": "const ;" });
  expect(codes(await compile(["f"]))).toEqual(["parts.ts syntax-error"]);
});

describe("nothing is lost", () => {
  it.each([["f/a.json"], ["f/A.mts"]])("when %s and f/a.ts have one output", async (other) => {
    enter({ "f/a.ts": module(), [other]: other.endsWith("json") ? json() : module() });
    expect((await compile(["f"])).findings).toMatchObject([{ code: "output-clash" }]);
  });

  it("when the output is an input, even by force or through a link", async () => {
    const project = enter({
      "f/a.json": json(),
      "f/b.ts": 'export { default } from "./b.json";',
      "f/b.json": json(),
    });
    symlinkSync("f", "link", "junction");
    const { findings } = await compile(["f/a.json", "f/b.ts"], { output: "link", force: true });
    expect(findings.map(({ code }) => code)).toEqual(["output-is-input", "output-is-input"]);
    expect(project.read("f/a.json")).toBe(json());
  });

  it("when a flow is outside the root", async () => {
    enter({ "a.ts": module() });
    expect(codes(await compile(["a.ts"], { root: "f" }))).toEqual(["outside-root"]);
  });

  it.each(["my notes", `${JSON.stringify(flowOf([]), null, 2)}\n`])(
    "when someone else wrote the file, unless forced %#",
    async (mine) => {
      const project = enter({ "a.ts": module(), "out/a.json": mine });
      expect(codes(await compile(["a.ts"]))).toEqual(["not-generated"]);
      expect(project.read("out/a.json")).toBe(mine);
      await compile(["a.ts"], { force: true });
      expect(JSON.parse(project.read("out/a.json"))).toEqual(JSON.parse(json()));
    },
  );

  it("when Git gave the output other line endings", async () => {
    const project = enter({ "a.ts": module("Old") });
    await compile(["a.ts"]);
    project.write({
      "out/a.json": project.read("out/a.json").replaceAll("\n", "\r\n"),
      "a.ts": module("New"),
    });
    expect((await compile(["a.ts"])).flows[0].changed).toBe(true);
  });
});
