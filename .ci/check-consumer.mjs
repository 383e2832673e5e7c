// examples/bazel-consumer, with the packed tarball in it, works as a workspace of its own.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { pnpm } from "../helpers/launcher/install-packages.mjs";
import { fails, scratchFolder, succeeds, withEdit } from "./shell.mjs";

const example = "examples/bazel-consumer";
const scratch = scratchFolder();
const feature = "features/feedback";

async function checkout(name) {
  const cwd = path.join(scratch, name);
  fs.cpSync(example, cwd, {
    recursive: true,
    filter: (file) => !/node_modules|bazel-(?!consumer$)[^/]*$|pnpm-lock/.test(file),
  });
  await succeeds(cwd, "npm", ...pnpm, "install", "--no-frozen-lockfile");
  const bazel = ["bazel", `--output_base=${cwd}.output`, "--max_idle_secs=120"];
  return {
    at: (file) => path.join(cwd, file),
    bazel: (command, ...args) => succeeds(cwd, ...bazel, command, "--config=host", ...args),
    failingBuild: () => fails(cwd, ...bazel, "build", "--config=host", "//..."),
    outputs() {
      const folder = path.join(cwd, "bazel-bin", feature);
      const files = fs
        .readdirSync(folder, { recursive: true })
        .filter((file) => /^(builders|flows)\//.test(file));
      return Object.fromEntries(
        files.map((file) => [file, fs.readFileSync(path.join(folder, file), "utf8")]),
      );
    },
  };
}

// The repository's Bazel ignores this folder, so it is linted here.
await succeeds(example, "node", path.resolve("helpers/scripts/lint.mjs"));

const cache = `--disk_cache=${scratch}/cache`;
const first = await checkout("first");
const second = await checkout("elsewhere/second");
try {
  await first.bazel("test", "//...", cache);
  const outputs = first.outputs();
  assert.ok("flows/feedback.json" in outputs);
  console.log("The workspace generates its builders, compiles its flow and runs it in Player.");

  const [, processes] = /INFO: \d+ processes: (.*)/.exec(
    await second.bazel("test", "//...", cache),
  );
  assert.match(processes, /^(\d+ (remote cache hit|disk cache hit|internal)(, |\.$))+$/);
  console.log(`A second checkout ran nothing: ${processes}`);

  await second.bazel("clean");
  await second.bazel("build", "//...");
  assert.deepEqual(second.outputs(), outputs);
  console.log("A clean build in that checkout gives the same bytes.");

  const edit = (from, to, body) =>
    withEdit(first.at(`${feature}/assets.ts`), (source) => source.replace(from, to), body);
  await edit("max: number;", "max: number;\n  icon?: string;", () => first.bazel("build", "//..."));
  assert.notDeepEqual(first.outputs(), outputs);
  assert.match(
    await edit("max: number", "max: string", first.failingBuild),
    /feedback\.ts.*TS2345|wrong-type|error\[/,
  );
  console.log(
    "A changed type regenerates the builders, and a flow that no longer fits fails the build.",
  );
} finally {
  for (const { bazel } of [first, second]) await bazel("clean", "--expunge");
}
