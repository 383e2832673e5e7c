import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { root } from "./run.mjs";

/** Remembers that a step was done for these files, as they are now. It goes with node_modules. */
export function stamp(step, files) {
  const record = path.join(root, "node_modules/.cache/flowsmith", step);
  const hash = createHash("sha256");
  for (const file of files) hash.update(file).update(fs.readFileSync(path.join(root, file)));
  const digest = hash.digest("hex");
  return {
    isCurrent: fs.existsSync(record) && fs.readFileSync(record, "utf8") === digest,
    save() {
      fs.mkdirSync(path.dirname(record), { recursive: true });
      fs.writeFileSync(record, digest);
    },
  };
}

/** Whether language/<name>/dist holds the build of today's source. */
export function distStamp() {
  const files = ["helpers", "language"]
    .flatMap((folder) =>
      fs.readdirSync(path.join(root, folder), { recursive: true, withFileTypes: true }),
    )
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(root, path.join(entry.parentPath, entry.name)));
  return stamp("dist", ["package.json", "pnpm-lock.yaml", "tsconfig.json", ...files.sort()]);
}
