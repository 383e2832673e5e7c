// The packed tarball is well formed, and holds what users need and nothing else.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { scratchFolder, succeeds } from "./shell.mjs";

const [tarball] = process.argv.slice(2);
const folder = scratchFolder();
const files = (await succeeds(folder, "tar", "xvzf", tarball)).trim().split("\n");

assert.deepEqual(
  files.filter((file) => /\.(test|test-d|bench)\.|\/(fixtures|testing|bench)\//.test(file)),
  [],
);

const read = (file) => fs.readFileSync(path.join(folder, file), "utf8");
const buildPath = /\.pnpm\/[^"'`\s]+\/node_modules|bazel-js-\w/;
assert.deepEqual(
  files.filter((file) => buildPath.test(read(file))),
  [],
  "no path of the build is shipped",
);

const licences = files
  .filter((file) => file.endsWith("LICENSES.txt"))
  .map(read)
  .join("");
for (const bundled of ["@player-ui/player", "@player-ui/reference-assets-plugin", "react-dom"]) {
  assert.ok(licences.includes(`== ${bundled} `), `the licence of ${bundled} is shipped`);
}

console.log(await succeeds(".", "npx", "publint", "run", tarball, "--strict"));
console.log(
  await succeeds(".", "npx", "attw", tarball, "--no-definitely-typed", "--format", "table-flipped"),
);
