// Runs a command of an npm package, as `npx` would find it from the working folder.
//   run-bin.mjs [--stamp <file>] <package> <command> [arguments]
// `--stamp` writes an empty file on success: Bazel needs an output even from a check.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

const argv = process.argv.slice(2);
const [, stamp] = argv[0] === "--stamp" ? argv.splice(0, 2) : [];
const [name, command, ...args] = argv;

const require = createRequire(path.resolve("_"));
const manifest = require.resolve(`${name}/package.json`);
const { bin } = require(manifest);
const script = path.join(path.dirname(manifest), typeof bin === "string" ? bin : bin[command]);

const { status } = spawnSync(process.execPath, [script, ...args], { stdio: "inherit" });
if (status === 0 && stamp) writeFileSync(stamp, "");
process.exitCode = status ?? 1;
