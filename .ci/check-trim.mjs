// Checks that every flow in a folder resolves to the same first view with and without trimData.
// Usage: node .ci/check-trim.mjs <folder of flows>
import { trimData } from "flowsmith/schema";
import { flowsIn, startPlayer } from "./flows.mjs";

async function firstView(flow) {
  const player = await startPlayer(flow);
  const { status, controllers, endState, error } = player.getState();
  const view = controllers?.view.currentView?.lastUpdate;
  return { view, text: JSON.stringify({ status, view, endState, error: error?.message }) };
}

const flows = flowsIn(process.argv[2]);
let shown = 0;
let failed = 0;
for (const [file, flow] of flows) {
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
  `${flows.length - failed} of ${flows.length} flows are the same after trimData; ${shown} show a view.`,
);
process.exitCode = failed > 0 ? 1 : 0;
