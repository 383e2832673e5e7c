// Checks that every flow in a folder imports to TypeScript that type-checks and compiles back to it,
// and that `check` finds no error in one that Player runs cleanly.
// Usage: node .ci/check-flows.mjs <folder of flows> [builders]
import fs from "node:fs";
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { checkFlow, importFlow } from "flowsmith/content";
import { flowsIn, readJson, startPlayer } from "./flows.mjs";
import { binOf, scratchProject, succeeds } from "./shell.mjs";

/** Starts a flow and takes these steps. Gives its controllers while it runs, and whether all was well. */
async function run(flow, steps = []) {
  let isClean = true;
  const error = () => (isClean = false);
  const player = await startPlayer(flow, error);
  for (const step of steps) {
    await Promise.resolve(player.getState().controllers).then(step).catch(error);
    await setImmediate();
  }
  const { controllers } = player.getState();
  const view = JSON.parse(JSON.stringify(controllers?.view?.currentView?.lastUpdate ?? null));
  return { isClean, view, state: controllers?.flow?.current?.currentState };
}

function expressionsIn(node) {
  if (Object(node) !== node) return [];
  return node.type === "action" && node.exp
    ? [node.exp]
    : Object.values(node).flatMap(expressionsIn);
}

/** Whether Player takes every transition that it can reach, and runs every action, with no error. */
async function runsCleanly(flow, steps = [], seen = new Set()) {
  const { isClean, view, state } = await run(flow, steps);
  if (!isClean || !state || seen.has(JSON.stringify(state))) return isClean;
  seen.add(JSON.stringify(state));
  const next = [
    ...expressionsIn(view).map((exp) => (controllers) => controllers.expression.evaluate(exp)),
    ...Object.keys(state.value.transitions ?? {}).map(
      (value) => (controllers) => controllers.flow.transition(value, { force: true }),
    ),
  ];
  for (const step of next) if (!(await runsCleanly(flow, [...steps, step], seen))) return false;
  return true;
}

/** `rebuilt` without the ids that `original` lacks. */
function withoutAddedIds(rebuilt, original) {
  if (Object(rebuilt) !== rebuilt || Object(original) !== original) return rebuilt;
  if (Array.isArray(rebuilt)) return rebuilt.map((item, at) => withoutAddedIds(item, original[at]));
  return Object.fromEntries(
    Object.entries(rebuilt)
      .filter(([key]) => key !== "id" || key in original)
      .map(([key, value]) => [key, withoutAddedIds(value, original[key])]),
  );
}

const [folder, builders] = process.argv.slice(2);
const flows = flowsIn(folder);
const project = scratchProject();
const compilerOptions = {
  strict: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  module: "nodenext",
  types: [],
  skipLibCheck: true,
  noEmit: true,
};
fs.writeFileSync(path.join(project, "tsconfig.json"), JSON.stringify({ compilerOptions }));

let fullyTyped = 0;
for (const [file] of flows) {
  const output = path.join(project, "flows", file.replace(/json$/, "ts"));
  const { fallbacks } = await importFlow(path.join(folder, file), { output, builders });
  if (fallbacks.length === 0) fullyTyped++;
  for (const { path, reason } of fallbacks)
    console.log(`${file}: ${path.join(" › ")} is untyped: ${reason}`);
}
await succeeds(project, process.execPath, path.resolve("node_modules/typescript/bin/tsc"));
await succeeds(
  project,
  process.execPath,
  binOf("flowsmith"),
  "compile",
  "flows",
  "--output",
  "compiled",
);

const faults = [];
let clean = 0;
for (const [file, original] of flows) {
  const rebuilt = readJson(project, "compiled", file);
  const [before, after] = [await run(original), await run(rebuilt)];
  if (!isDeepStrictEqual(withoutAddedIds(rebuilt, original), original)) {
    faults.push(`${file}: it compiles to other JSON`);
  } else if (!isDeepStrictEqual(withoutAddedIds(after.view, before.view), before.view)) {
    faults.push(`${file}: Player shows another view`);
  }
  if (!(await runsCleanly(original))) continue;
  clean++;
  for (const { severity, code, message } of checkFlow(original)) {
    if (severity === "error")
      faults.push(`${file}: Player runs it, but check says ${code}: ${message}`);
  }
}

for (const fault of faults) console.error(fault);
console.log(
  `${flows.length} flows imported, ${fullyTyped} with no fallback; ${clean} run cleanly in Player; ${faults.length} faults.`,
);
process.exitCode = faults.length > 0 ? 1 : 0;
