// Checks that every flow in a folder resolves to the same first view with and without trimData.
// Usage: node .ci/check-trim.mjs <folder of flows>
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import { globSync } from "tinyglobby";

// Player's ES modules import files without their extensions, which Node refuses.
const require = createRequire(import.meta.url);
const { CommonTypesPlugin } = require("@player-ui/common-types-plugin");
const { Player } = require("@player-ui/player");
const { ReferenceAssetsPlugin } = require("@player-ui/reference-assets-plugin");
const { trimData } = require("flowsmith/schema");

async function firstView(flow) {
  const player = new Player({ plugins: [new ReferenceAssetsPlugin(), new CommonTypesPlugin()] });
  player.start(structuredClone(flow)).catch(() => {});
  await setImmediate();
  const { status, controllers, endState, error } = player.getState();
  const view = controllers?.view.currentView?.lastUpdate;
  return { view, text: JSON.stringify({ status, view, endState, error: error?.message }) };
}

const [folder] = process.argv.slice(2);
const files = folder ? globSync("**/*.json", { cwd: folder }).sort() : [];
if (files.length === 0) {
  console.error("No flows found. Usage: node .ci/check-trim.mjs <folder of flows>");
  process.exit(1);
}

let shown = 0;
let failed = 0;
for (const file of files) {
  const flow = JSON.parse(readFileSync(path.join(folder, file), "utf8"));
  // A field that no flow reads, so that doing nothing cannot pass.
  const padded = { ...flow, data: { ...flow.data, unreadRecord: "private" } };
  const trimmed = trimData(padded);
  const [before, after] = [await firstView(padded), await firstView(trimmed)];
  if (before.view) shown++;
  if (before.text === after.text && !("unreadRecord" in trimmed.data)) continue;
  failed++;
  console.error(`${file}\n  whole:   ${before.text}\n  trimmed: ${after.text}`);
  console.error(`  data:    ${JSON.stringify(trimmed.data)}`);
}
console.log(
  `${files.length - failed} of ${files.length} flows are the same after trimData; ${shown} show a view.`,
);
process.exitCode = failed > 0 ? 1 : 0;
