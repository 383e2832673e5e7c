import { createProject } from "#testing";
import { expect, test } from "vitest";
import { errorsOf, factoriesIn, runCli, succeeds } from "../../testing/run-cli.js";

const garden = () =>
  createProject({
    "src/plants.ts": `export interface Rose { thorns: number }
      export type Colour = "red" | "white";
      interface Weed { roots: number }
      /** @internal */
      export interface Seed { grams: number }`,
    "src/[beds]/bed.ts": "interface RoseBed { roses: number }; export type { RoseBed };",
    "src/plants.test.ts": "export interface Sample { a: 1 }",
  });
const names = async (project, args) =>
  JSON.parse((await succeeds(project, `scan ${args} --json`)).stdout).types.map(({ type }) => type);

test("scan lists every type, tells which cannot have a builder, and writes nothing", async () => {
  const project = garden();
  const { stdout } = await succeeds(project, "scan src/plants.ts --json");
  const row = (type, declaration, exported, buildable) => {
    return { file: "src/plants.ts", type, declaration, exported, buildable };
  };
  expect(JSON.parse(stdout).types).toEqual([
    row("Rose", "interface", true, true),
    row("Colour", "type", true, false),
    row("Seed", "interface", true, true),
    row("Weed", "interface", false, false),
  ]);
  expect(project.list("src")).toHaveLength(3);
});

test.each([
  ["src/**/*.ts --exclude **/*.{test,spec}.ts --ignore-private", ["RoseBed", "Rose", "Colour"]],
  ["src --types Rose*,Sample", ["RoseBed", "Sample", "Rose"]],
  ["src/[beds]/*.ts", ["RoseBed"]],
  ["src !src/plants*", ["RoseBed"]],
])("scan %s finds %j", async (args, found) => {
  expect(await names(garden(), args)).toEqual(found);
});

test("with --output it writes the builders, and a second scan passes over them", async () => {
  const project = garden();
  project.write({ ".fluentgenrc.yaml": 'exclude: ["**/*.test.ts"]' });
  await succeeds(project, "scan src -o src/out --no-format --ignore-private");
  expect(await factoriesIn(project, "src/out")).toEqual(["rose", "roseBed"]);
  expect(await names(project, "src --ignore-private")).toEqual(["RoseBed", "Rose", "Colour"]);
});

test("a file that does not parse fails the scan, which still lists the others", async () => {
  const project = garden();
  project.write({ "src/plants.ts": "export interface {" });
  const { status, stdout, stderr } = await runCli(project, "scan src");
  expect(status).toBe(1);
  expect(stdout).toContain("RoseBed");
  expect(stderr).toContain("src/plants.ts:1:");
});

test("a glob or a name that matches nothing is an error", async () => {
  expect(await errorsOf(garden(), "scan lib/*.ts")).toMatchObject([{ code: "no-sources" }]);
  expect(await errorsOf(garden(), "scan src --types Ros")).toMatchObject([
    { code: "no-types", fix: 'Did you mean "Rose"?' },
  ]);
});

test.each(["module", "commonjs"])(
  "init --yes writes a config that batch runs, in a %s package",
  async (type) => {
    const project = garden();
    project.write({ "package.json": JSON.stringify({ type }) });
    await succeeds(project, "init --yes");
    await succeeds(project, "batch --no-format");
    expect(await factoriesIn(project, "src/builders")).toEqual(["rose", "roseBed", "seed"]);
    expect(project.run("node", "fluentgen.config.js").status).toBe(0);
  },
);

test("init --yes in a project with no types yet takes them as they come", async () => {
  const project = createProject();
  await succeeds(project, "init --yes -o made");
  project.write({ "types.ts": "export interface Later { a: 1 }" });
  await succeeds(project, "batch --no-format");
  expect(await factoriesIn(project, "made")).toEqual(["later"]);
});

test("init leaves a config alone, unless it is forced", async () => {
  const project = garden();
  project.write({ "fluentgen.config.js": "// mine" });
  expect(await errorsOf(project, "init --yes")).toMatchObject([{ code: "config-exists" }]);
  expect(project.read("fluentgen.config.js")).toBe("// mine");
  await succeeds(project, "init --yes --force");
  await succeeds(project, "batch --dry-run --no-format");
});
