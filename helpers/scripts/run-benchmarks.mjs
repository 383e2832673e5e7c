// Runs bench/*.bench.ts of the package in the working folder, or the files given, each in its own
// process. They are bundled and run by plain Node: vitest wraps every import in a getter, which
// would be measured along with the code.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";
import { globSync } from "tinyglobby";

const named = process.argv.slice(2);
for (const file of named.length > 0 ? named : globSync("bench/*.bench.ts").sort()) {
  // Inside the package, so that `flowsmith` and node_modules resolve as they do for the source.
  const folder = mkdtempSync(".bench-");
  const outfile = path.join(folder, "main.mjs");
  try {
    buildSync({
      entryPoints: [file],
      outfile,
      bundle: true,
      format: "esm",
      platform: "node",
      packages: "external",
    });
    const { status } = spawnSync(process.execPath, ["--expose-gc", outfile], { stdio: "inherit" });
    if (status !== 0) process.exitCode = 1;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
