import { createProject, savedAs } from "#testing";
import { expect, test } from "vitest";
import { compileAndRun, errorsOf, exportsOf, runCli, succeeds } from "../../testing/run-cli.js";

const types = {
  "types.ts": "export interface Cup { size: string }\nexport interface Jug { size: string }",
};
const appends = (text) =>
  `({ name: "${text}", version: "1", transformValue: () => ({ ok: true, value: { transform: 'value + "${text}"' } }) })`;
async function sizeOf(project, file = "out/index.ts") {
  return (await exportsOf(project, file)).cup().withSize("").build().size;
}

test("plugins load as objects, .ts, .js, CommonJS and packages: the config's, then the flag's", async () => {
  const project = createProject({
    ...types,
    "fluentgen.config.js": `export default { targets: [{ file: "types.ts" }],
      plugins: [${appends("a")}, "./b.ts", "c.js", "cups"] };`,
    "b.ts": savedAs["in UTF-16 LE"](`export const plugin: object = ${appends("b")};`),
    "c.js": `module.exports = ${appends("c")};`,
    "node_modules/cups/package.json": '{ "name": "cups" }',
    "node_modules/cups/index.js": `exports.__esModule = true; exports.default = ${appends("d")};`,
    "more.mjs": `export default [${appends("e")}, ${appends("f")}];`,
  });
  await succeeds(project, "batch -o out --no-format --plugins more.mjs,./b.ts");
  expect(await sizeOf(project)).toBe("abcdef");
});

test("in a generic builder, T is the built type only in a method that builds", async () => {
  const project = createProject({
    "types.ts": "export interface Tray<T> { item?: T }",
    "p.js": `import { createPlugin } from "flowsmith/gen";
      export default createPlugin("p", "1")
        .addMethod((m) => m.name("holding").param("item", "T").implementation("return this.withItem(item);"))
        .addMethod((m) => m.name("listed").returns("T[]").implementation("return [this.build()];")).build();`,
  });
  await succeeds(project, "generate types.ts -p p.js -o out --no-format");
  const code = `import { tray } from "./out/index.js";
    export default tray<number>().holding(2).listed().map(({ item }) => item?.toFixed());`;
  expect(await compileAndRun(project, code)).toEqual(["2"]);
});

test("in one file, afterGenerate meets each builder, and the file stays ours", async () => {
  const project = createProject({
    ...types,
    "p.js": `export default { name: "p", version: "1", afterGenerate: (code, { resolvedType }) =>
      ({ ok: true, value: code.replace(/^\\/\\/ Generated.*/, "") + \`\nexport const has\${resolvedType.name} = true;\` }) };`,
  });
  for (const output of ["all.ts", "out", "out --check"]) {
    await succeeds(project, `generate types.ts -p p.js -o ${output}`);
  }
  expect(await exportsOf(project, "all.ts")).toMatchObject({ hasCup: true, hasJug: true });
});

test.each([
  ["./missing.ts", {}, /missing\.ts/],
  ["no-such-package", {}, /no-such-package/],
  ["p.js", { "p.js": "export default { name: 'p' };" }, /p\.js: this module exports no plugin/],
  ["p.js", { "p.js": `export default [${appends("a")}, ${appends("a")}];` }, /two plugins/],
])("the plugin %s is refused (%#)", async (plugin, files, message) => {
  const project = createProject({ ...types, ...files });
  const { status, stderr } = await runCli(project, `generate types.ts -o out -p ${plugin}`);
  expect(status).toBe(1);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

const onJug = `(c) => c.typeName === "Jug"`;
const setter = (call) => `.transformPropertyMethods((rules) => rules.when(${onJug})${call})`;
const method = (calls) => `.addMethod((m) => m.when(${onJug})${calls})`;

test.each([
  [
    `.beforeParse((c) => c.typeName === "Jug" ? err(new Error("no jugs")) : ok(c))`,
    "beforeParse for Jug: no jugs",
  ],
  [`.afterResolve(() => { throw "boom"; })`, "afterResolve for Cup: boom"],
  [`.transformType(() => ok({ kind: "never" }))`, "transformType for Cup: it gave a never"],
  [`.transformProperty((property) => property)`, "transformProperty for Cup.size: it did not give"],
  [`.beforeGenerate(async (c) => ok(c))`, "beforeGenerate for Cup: it returned a promise"],
  [
    setter(`.setValidator("if (value {")`),
    "transformPropertyMethod for Jug.size: its code does not parse",
  ],
  [
    setter(`.setExtractor("value +")`),
    "transformPropertyMethod for Jug.size: its code does not parse",
  ],
  [
    setter(`.setParameter("string |")`),
    "transformPropertyMethod for Jug.size: its code does not parse",
  ],
  [setter(`.setParameter((c) => c.no.such)`), "transformPropertyMethod for Jug.size: Cannot read"],
  [method(`.name("a b").implementation("")`), "addCustomMethods for Jug: its code does not parse"],
  [method(`.name("build").implementation("")`), "addCustomMethods for Jug: the builder itself has"],
  [
    `.transformBuildMethod((edit) => edit.insertBefore("return that", ""))`,
    'transformBuildMethod for Cup: the anchor "return that"',
  ],
  [
    `.transformBuildMethod((edit) => edit.wrap("try {", ""))`,
    "transformBuildMethod for Cup: its code does not parse",
  ],
  [
    `.transformImports((c) => ok({ ...c, imports: ["import {"] }))`,
    "transformImports for Cup: its code does not parse",
  ],
  [`.afterGenerate((code) => ok(code + "}"))`, "afterGenerate for Cup: its code does not parse"],
  [
    `.requireImports((imports) => imports.addExternal("mugs", "Cup"))`,
    "requireImports for Cup: the file has another use",
  ],
  [`.addAnalyzer({ handles() { throw new Error("lost"); } })`, "an analyzer for Cup: lost"],
  [`.addResolver({ resolve() { throw new Error("lost"); } })`, "a resolver for Cup: lost"],
])(
  "a faulty plugin is named with its hook and the type, and nothing is written: %s",
  async (calls, told) => {
    const project = createProject({
      ...types,
      ".fluentgenrc":
        "plugins: [p.js]\ntargets: [{ file: types.ts, types: [Cup] }, { file: types.ts, types: [Jug] }]",
      "p.js": `import { createPlugin, err, ok } from "flowsmith/gen";
      export default createPlugin("faulty", "1")${calls}.build();`,
    });
    expect(await errorsOf(project, "batch -o out --no-format")).toMatchObject([
      {
        code: "plugin-failed",
        message: expect.stringContaining(`plugin "faulty" failed in ${told}`),
      },
    ]);
    expect(project.list("out")).toEqual([]);
  },
);
