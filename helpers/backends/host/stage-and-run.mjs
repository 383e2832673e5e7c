// Runs one job of rules.bzl. Node follows symbolic links out of Bazel's sandbox, where it would
// find files that nobody declared. So the declared inputs are copied to a folder of their own, with
// links to the declared npm packages only, and the outputs are copied back.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

const [jobFile, ...extraArgs] = process.argv.slice(2);
const job = JSON.parse(fs.readFileSync(jobFile, "utf8"));
const stage = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), "bazel-js-")));
process.on("exit", () => fs.rmSync(stage, { recursive: true, force: true }));

function withFolder(file) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  return file;
}

/** Follows links, and leaves Bazel's read-only modes behind. */
function copy(from, to) {
  if (fs.statSync(from).isDirectory()) {
    for (const name of fs.readdirSync(from)) copy(path.join(from, name), path.join(to, name));
  } else {
    fs.writeFileSync(withFolder(to), fs.readFileSync(from));
  }
}

for (const [staged, source] of Object.entries(job.inputs)) copy(source, path.join(stage, staged));

// Found at run time, so that no path of this checkout is part of a cache key.
const installed = path.join(path.dirname(fs.realpathSync(job.lockfile)), "node_modules");
for (const name of job.packages) {
  if (!fs.existsSync(path.join(installed, name))) {
    console.error(`${name} is not installed in ${installed}. Run \`pnpm install\`.`);
    process.exit(1);
  }
  fs.symlinkSync(path.join(installed, name), withFolder(path.join(stage, "node_modules", name)));
}

const cwd = path.join(stage, job.chdir);
fs.mkdirSync(cwd, { recursive: true });
const PATH = [path.dirname(process.execPath), process.env.PATH].join(path.delimiter);
const child = spawn(
  process.execPath,
  [path.join(stage, job.entryPoint), ...job.args, ...extraArgs],
  {
    cwd,
    env: { ...process.env, PATH },
    stdio: "inherit",
  },
);
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => child.kill(signal));
const [status] = await once(child, "exit");
if (status !== 0) process.exit(status ?? 1);

for (const [staged, output] of Object.entries(job.outputs)) copy(path.join(stage, staged), output);
