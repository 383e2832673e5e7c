import fs from "node:fs";
import { createProject, savedAs } from "#testing";
import { expect, test } from "vitest";
import { compileAndRun, errorsOf, factoriesIn, snapshot, succeeds } from "../../testing/run-cli.js";

const shop = () =>
  createProject({
    "shop.ts": "export interface Cart { total: number }\nexport interface Item { sku: string }",
    "post.ts": "export interface Parcel { grams: number }\nexport interface Item { label: string }",
  });
const generate = (project, args) => succeeds(project, `generate ${args} -o out --no-format`);

test("one more type, or another source, joins the builders that are there", async () => {
  const project = shop();
  await generate(project, "shop.ts Cart");
  await generate(project, "shop.ts Item");
  await generate(project, "post.ts");
  const code = `import { cart, item, item2, parcel } from "./out/index.js";
    export default [cart(), item(), item2(), parcel()].map((builder) => builder.build());`;
  expect(await compileAndRun(project, code)).toEqual([
    { total: 0 },
    { sku: "" },
    { label: "" },
    { grams: 0 },
  ]);
  for (const args of ["shop.ts", "post.ts", "post.ts Item"]) {
    await generate(project, `${args} --check`);
  }
});

test("the output is the same in any checkout, and whatever the order of the runs", async () => {
  const [first, second] = [shop(), shop()];
  for (const args of ["shop.ts Cart", "post.ts Parcel"]) await generate(first, args);
  for (const args of ["post.ts Parcel", "./shop.ts Cart"]) await generate(second, args);
  expect(snapshot(second, "out")).toEqual(snapshot(first, "out"));
});

test.each([
  ["the whole source is generated", "shop.ts", ["cart", "parcel"]],
  ["one of its other types is generated", "shop.ts Cart", ["cart", "parcel"]],
  ["another source is generated", "post.ts Parcel", ["cart", "parcel"]],
])("the builder of a deleted type goes when %s", async (_, args, left) => {
  const project = shop();
  await generate(project, "shop.ts");
  await generate(project, "post.ts Parcel");
  project.write({ "shop.ts": "export interface Cart { total: number }" });
  await generate(project, args);
  expect(await factoriesIn(project, "out")).toEqual(left);
  expect(project.list("out")).not.toContain("item.builder.ts");
});

test("the builders of a renamed source are replaced under their own names", async () => {
  const project = shop();
  await generate(project, "shop.ts");
  fs.renameSync(project.path("shop.ts"), project.path("store.ts"));
  await generate(project, "store.ts");
  expect(await factoriesIn(project, "out")).toEqual(["cart", "item"]);
});

test("a type that is reached through a re-export keeps its one builder", async () => {
  const project = shop();
  project.write({ "all.ts": 'export * from "./shop.js";' });
  await generate(project, "shop.ts");
  await generate(project, "all.ts");
  expect(await factoriesIn(project, "out")).toEqual(["cart", "item"]);
});

test("the builders of a source that does not parse stay", async () => {
  const project = shop();
  await generate(project, "shop.ts");
  project.write({ "shop.ts": "export interface Cart {" });
  await generate(project, "post.ts Parcel");
  expect(await factoriesIn(project, "out")).toEqual(["cart", "item", "parcel"]);
});

test("--prune leaves only the builders of this run, and the user's files", async () => {
  const project = shop();
  await generate(project, "shop.ts");
  project.write({ "out/mine.builder.ts": "export {};" });
  await generate(project, "post.ts Parcel --prune");
  expect(project.list("out")).toEqual([
    "common.ts",
    "index.ts",
    "mine.builder.ts",
    "parcel.builder.ts",
  ]);
});

test("Player builders join plain ones, which keep their common.ts", async () => {
  const project = shop();
  await generate(project, "shop.ts Cart");
  await generate(project, "post.ts Parcel --target player");
  expect(await factoriesIn(project, "out")).toEqual(["cart", "parcel"]);
});

test("a file that holds everything is no part of the folder that it lies in", async () => {
  const project = shop();
  await succeeds(project, "generate post.ts -o out/post.ts --no-format");
  await generate(project, "shop.ts --prune");
  expect(project.list("out")).toContain("post.ts");
  expect(await factoriesIn(project, "out")).toEqual(["cart", "item"]);
});

test.each(["index.ts", "cart.builder.ts"])(
  "the user's own %s stops the run, unless it is forced",
  async (file) => {
    const project = shop();
    project.write({ [`out/${file}`]: "// mine\n" });
    expect(await errorsOf(project, "generate shop.ts -o out --no-format")).toMatchObject([
      { code: "not-generated", place: `out/${file}` },
    ]);
    expect(snapshot(project, "out")).toEqual({ [file]: "// mine\n" });
    await generate(project, `shop.ts ${file === "index.ts" ? "--force" : "--overwrite"}`);
    expect(await factoriesIn(project, "out")).toEqual(["cart", "item"]);
  },
);

test.each(Object.entries(savedAs))("builders saved %s are still known as ours", async (_, save) => {
  const project = shop();
  await generate(project, "shop.ts");
  for (const [file, text] of Object.entries(snapshot(project, "out"))) {
    project.write({ [`out/${file}`]: save(text) });
  }
  await generate(project, "shop.ts Cart --check");
});

test("a source with odd characters in its path is recorded exactly", async () => {
  const project = shop();
  project.write({ '100%25"é".ts': "export interface Odd { a: 1 }" });
  await generate(project, '100%25"é".ts');
  await generate(project, "shop.ts Cart");
  expect(await factoriesIn(project, "out")).toEqual(["cart", "odd"]);
});

test("an output that is a file, and not a folder, is refused", async () => {
  const project = shop();
  project.write({ out: "notes" });
  expect(await errorsOf(project, "generate shop.ts -o out --no-format")).toMatchObject([
    { code: "write-failed" },
  ]);
});
