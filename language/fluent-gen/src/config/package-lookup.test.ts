import fs from "node:fs";
import path from "node:path";
import { createProject } from "#testing";
import { expect, test } from "vitest";
import { compileAndRun, runCli, succeeds } from "../../testing/run-cli.js";

const money = (folder, key = "cents") => ({
  [`${folder}/package.json`]: '{ "name": "money", "type": "module", "types": "index.d.ts" }',
  [`${folder}/index.d.ts`]: `export interface Money { ${key}: number }`,
});
const app = {
  "app/package.json": '{ "name": "app", "type": "module" }',
  "app/types.ts": 'import type { Money } from "money"; export interface Bill { due: Money }',
};

test.each([
  ["npm and yarn", { "package.json": '{ "workspaces": ["*"], "type": "module" }' }, "node_modules"],
  ["pnpm", { "pnpm-workspace.yaml": 'packages: ["*"]' }, "app/node_modules"],
])("a workspace of %s needs no config", async (_, root, links) => {
  const project = createProject({ ...root, ...app, ...money("money") });
  fs.mkdirSync(project.path(links), { recursive: true });
  fs.symlinkSync(project.path("money"), project.path(path.join(links, "money")), "junction");
  await succeeds(project, "generate types.ts -o out --no-format", "app");
  const code = `import { bill } from "./app/out/index.js"; export default bill().build();`;
  expect(await compileAndRun(project, code)).toEqual({ due: { cents: 0 } });
});

const hoisted = money("node_modules/money", "root");
const local = money("app/node_modules/money", "local");
const store = {
  ...money("node_modules/.pnpm/node_modules/money", "store"),
  "pnpm-workspace.yaml": "",
};
const strategy = (dependencyResolutionStrategy, rest = {}) => ({
  dependencyResolutionStrategy,
  ...rest,
});

test.each([
  [strategy("auto"), "local", { ...hoisted, ...local }],
  [strategy("auto"), "store", store],
  [strategy("pnpm-store"), "store", store],
  [strategy("auto", { enabled: false }), "none", store],
  [strategy("hoisted"), "root", hoisted],
  [strategy("hoisted"), "none", store],
  [strategy("workspace-root", { workspaceRoot: ".." }), "root", { ...hoisted, ...local }],
  [strategy("local-only"), "local", { ...hoisted, ...local }],
  [strategy("local-only"), "none", hoisted],
  [{ customPaths: ["../vendor"] }, "vendor", money("vendor/money", "vendor")],
  [{ workspaceRoot: "../other" }, "other", money("other/node_modules/money", "other")],
])("the monorepo setting %j finds this copy of a package: %s", async (monorepo, copy, files) => {
  const project = createProject({
    ...app,
    ...files,
    "app/.fluentgenrc": JSON.stringify({ monorepo }),
  });
  const result = JSON.parse((await runCli(project, "extract types.ts Bill --json", "app")).stdout);
  expect(result.errors ? "none" : result.properties[0].properties[0].name).toBe(copy);
});
