import fs from "node:fs";
import path from "node:path";
import { root } from "./run.mjs";
import { distStamp } from "./stamp.mjs";

/** Folders that Bazel builds and that editors and `npm pack` look for in the source tree. */
function builtFolders() {
  return [
    ...fs.readdirSync(path.join(root, "language")).map((name) => `language/${name}/dist`),
    "language/reference-assets/src/generated",
    "examples/sign-up/generated",
  ].filter((folder) => fs.existsSync(path.join(root, "bazel-bin", folder)));
}

/** Copies Bazel's outputs into the source tree, where Git ignores them. */
export function publishOutputs() {
  for (const folder of builtFolders()) {
    const [from, to] = [path.join(root, "bazel-bin", folder), path.join(root, folder)];
    fs.rmSync(to, { recursive: true, force: true });
    // File by file, since a plain copy would keep Bazel's read-only and executable modes.
    for (const file of fs.readdirSync(from, { recursive: true })) {
      if (fs.statSync(path.join(from, file)).isDirectory()) continue;
      fs.mkdirSync(path.dirname(path.join(to, file)), { recursive: true });
      fs.writeFileSync(path.join(to, file), fs.readFileSync(path.join(from, file)));
    }
  }
  distStamp().save();
}
