// npm's `prepare`: builds the package with no Bazel, as `npm install <git url>` needs. It runs the
// configs and scripts that Bazel runs, and does nothing when `npm start` has built this source.
import fs from "node:fs";
import path from "node:path";
import { root, run } from "./run.mjs";
import { distStamp } from "./stamp.mjs";

const IN_ORDER = [
  "fluent",
  "toolkit",
  "fluent-gen",
  "reference-assets",
  "schema",
  "content",
  "serve",
];

function build(name) {
  const cwd = path.join(root, "language", name);
  // `npm pack --json` keeps standard output for itself.
  const node = (script, ...args) =>
    run(process.execPath, [path.join(root, script), ...args], { cwd, stdio: ["ignore", 2, 2] });

  for (const folder of ["dist", "src/generated"])
    fs.rmSync(path.join(cwd, folder), { recursive: true, force: true });
  if (name === "reference-assets") {
    node(
      "language/fluent-gen/dist/js/bin.mjs",
      "generate",
      "./src/asset-types.ts",
      "--output",
      "src/generated",
    );
  }
  node(
    "helpers/private/run-bin.mjs",
    "tsup",
    "tsup",
    "--config",
    path.join(root, "helpers/config/tsup.mjs"),
  );
  node("helpers/scripts/emit-types.mjs");
}

if (!distStamp().isCurrent) {
  IN_ORDER.forEach(build);
  distStamp().save();
}
