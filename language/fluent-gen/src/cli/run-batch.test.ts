import { createProject } from "#testing";
import { expect, test } from "vitest";
import {
  compileAndRun,
  errorsOf,
  factoriesIn,
  runCli,
  snapshot,
  succeeds,
} from "../../testing/run-cli.js";

const sources = {
  "src/book.ts": `import type { Author } from "./author.js";
    export interface BookDTO { title: string; author: Author }
    export interface ShelfMark { code: string }`,
  "src/author.ts": "export interface Author { name: string }",
};
const targets = [{ file: "./src/book.ts" }, { file: "./src/author.ts", types: ["Author"] }];
const library = (config, files = {}) =>
  createProject({
    ...sources,
    ...files,
    ".fluentgenrc.json": JSON.stringify({
      ...config,
      generator: { format: false, ...config.generator },
    }),
  });

test("the builders of all targets nest, and go to src/builders unless told", async () => {
  const project = library({ targets });
  await succeeds(project, "batch");
  const code = `import { author } from "./src/builders/author.builder.js";
    import { bookDTO } from "./src/builders/index.js";
    export default bookDTO().withAuthor(author().withName("Ada")).build();`;
  expect(await compileAndRun(project, code)).toEqual({ title: "", author: { name: "Ada" } });
});

test("a failed target exits 1 and keeps its earlier output, while the others are renewed", async () => {
  const project = library({ targets, output: { dir: "out" } });
  await succeeds(project, "batch");
  const before = snapshot(project, "out");
  project.write({
    "src/book.ts": "export interface BookDTO {",
    "src/author.ts": "export interface Author { born: number }",
  });
  const { status, stdout, stderr } = await runCli(project, "batch");
  expect(status).toBe(1);
  expect(stdout).toMatch(/^✓ Author /);
  expect(stderr).toMatch(/src\/book\.ts:1:.*1 of 2 targets failed: \.\/src\/book\.ts/s);
  const after = snapshot(project, "out");
  expect(Object.keys(before).filter((file) => after[file] !== before[file])).toEqual([
    "author.builder.ts",
  ]);
  expect(JSON.parse((await runCli(project, "batch --json")).stdout)).toMatchObject({
    builders: [{ type: "Author" }],
    errors: [{ code: "syntax-error" }],
  });
});

test("patterns take each type once, without excluded or generated files", async () => {
  const project = library(
    { patterns: ["src/**/*.ts"], exclude: ["**/*.test.ts"] },
    {
      "src/index.ts": 'export * from "./book.js";',
      "src/main.ts": "export const answer = 42;",
      "src/book.test.ts": "export interface Fixture { a: 1 }",
    },
  );
  await succeeds(project, "batch");
  await succeeds(project, "batch --check");
  expect(await factoriesIn(project, "src/builders")).toEqual(["author", "bookDTO", "shelfMark"]);
});

test("the mode single gives files that stand alone, and drops the shared ones", async () => {
  const project = library({ targets: [targets[1]], generator: { outputDir: "out" } });
  await succeeds(project, "batch");
  project.write({
    ".fluentgenrc.json": JSON.stringify({
      targets: [targets[1]],
      output: { dir: "out", mode: "single" },
    }),
  });
  await succeeds(project, "batch --no-format");
  expect(project.list("out")).toEqual(["author.builder.ts"]);
  const code = `import { author } from "./out/author.builder.js"; export default author().build();`;
  expect(await compileAndRun(project, code)).toEqual({ name: "" });
});

test("outputFile places a target's builders, and the index keeps them through a later run", async () => {
  const project = library({
    targets: [{ file: "src/book.ts", outputFile: "./books/{type}.make.ts" }],
    output: { dir: "out" },
  });
  await succeeds(project, "batch");
  await succeeds(project, "generate src/author.ts");
  expect(project.list("books")).toEqual(["book-dto.make.ts", "shelf-mark.make.ts"]);
  expect(await factoriesIn(project, "out")).toEqual(["author", "bookDTO", "shelfMark"]);
});

test.each([
  [{ convention: "camelCase" }, "shelfMark.builder.ts", "shelfMark"],
  [{ convention: "snake_case", suffix: "factory" }, "shelf_mark.factory.ts", "shelfMark"],
  [{ convention: "PascalCase" }, "ShelfMark.builder.ts", "shelfMark"],
  [{ transform: "(n) => n.replace(/Mark$/, '').toLowerCase()" }, "shelf.builder.ts", "shelfMark"],
  [{ transform: "(n) => {\n return 'x-' + n;\n};" }, "x-ShelfMark.builder.ts", "shelfMark"],
  [{ factoryTransform: "(n) => `a${n}`" }, "shelf-mark.builder.ts", "aShelfMark"],
])("the naming %j gives %s and %s()", async (naming, file, factory) => {
  const project = library({ generator: { naming } });
  const { stdout } = await succeeds(project, "generate src/book.ts ShelfMark -o out --json");
  expect(JSON.parse(stdout).builders).toEqual([
    { type: "ShelfMark", factory, file: `out/${file}` },
  ]);
});

test.each(["(n) => ", "42", "(n) => n.nope()", "(n) => {}"])(
  "the transform `%s` is refused by its key",
  async (transform) => {
    const project = library({ targets, generator: { naming: { transform } } });
    expect(await errorsOf(project, "batch")).toMatchObject([
      {
        place: ".fluentgenrc.json",
        message: expect.stringContaining("generator.naming.transform"),
      },
    ]);
  },
);

test.each(["./src/core.ts", "../core.js"])(
  "builders use the core that setup-common wrote, named as %s, and its context type",
  async (customCommonFilePath) => {
    const project = library({
      targets,
      generator: { customCommonFilePath, contextType: "Branch" },
    });
    await succeeds(project, "setup-common --output ./src/core.ts");
    const edited = `${project.read("src/core.ts")}export interface Branch extends BaseBuildContext { city: string }`;
    project.write({ "src/core.ts": edited });
    await succeeds(project, "batch");
    expect(project.list("src/builders")).not.toContain("common.ts");
    const code = `import { author } from "./src/builders/index.js";
      import { FluentBuilderBase } from "./src/core.js";
      // @ts-expect-error the context needs a city
      author().build({});
      export default author() instanceof FluentBuilderBase;`;
    expect(await compileAndRun(project, code)).toBe(true);
    expect(await errorsOf(project, "setup-common -o src/core.ts")).toMatchObject([
      { code: "file-exists" },
    ]);
    await succeeds(project, "setup-common -o src/core.ts --overwrite");
    expect(project.read("src/core.ts")).not.toBe(edited);
  },
);

test("a core that setup-common put in the output folder is used, and left alone", async () => {
  const project = library({ targets, output: { dir: "out" } });
  await succeeds(project, "setup-common -o out");
  const edited = `${project.read("out/common.ts")}// mine\n`;
  project.write({ "out/common.ts": edited });
  await succeeds(project, "batch");
  expect(project.read("out/common.ts")).toBe(edited);
  expect(await factoriesIn(project, "out")).toEqual(["author", "bookDTO", "shelfMark"]);
});

test("batch says what it lacks: a config, or targets", async () => {
  expect(await errorsOf(createProject(), "batch")).toMatchObject([{ code: "config-not-found" }]);
  expect(await errorsOf(library({}), "batch")).toMatchObject([{ code: "no-targets" }]);
});
