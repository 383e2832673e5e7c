// Walks the compiled flow in headless Player, as a user would, and says what happens.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { setImmediate as settled } from "node:timers/promises";
import { CommonTypesPlugin } from "@player-ui/common-types-plugin";
import { Player } from "@player-ui/player";
import { ReferenceAssetsPlugin } from "@player-ui/reference-assets-plugin";

const errors = [];
const ignore = () => {};
const player = new Player({
  plugins: [new ReferenceAssetsPlugin(), new CommonTypesPlugin()],
  logger: {
    trace: ignore,
    debug: ignore,
    info: ignore,
    warn: ignore,
    error: (error) => errors.push(error),
  },
});
const ended = player.start(JSON.parse(readFileSync("flows/sign-up.json", "utf8")));

const view = () => player.getState().controllers.view.currentView.lastUpdate;
// Player does not keep the order of keys.
const inReadingOrder = ({ title, label, ...rest }) => [title, label, ...Object.values(rest)];
const objectsIn = (node) =>
  typeof node === "object" && node !== null
    ? [node, ...inReadingOrder(node).flatMap(objectsIn)]
    : [];
const labelled = (label) => objectsIn(view()).find((node) => node.label?.asset?.value === label);
const say = (verb, text) => console.log(`  ${verb.padEnd(6)} ${text}`);

const textsIn = (node) =>
  objectsIn(node)
    .filter(({ type }) => type === "text")
    .map(({ value }) => value);

function look() {
  const { title, subTitle, primaryInfo } = view();
  console.log(`\n${title.asset.value}`);
  say("sees", textsIn([subTitle, primaryInfo]).join(" · "));
}

async function type(label, value) {
  say("types", `"${value}" into ${label}`);
  labelled(label).set(value);
  await settled();
}

async function pick(label) {
  say("picks", label);
  const { binding } = objectsIn(view()).find(({ type }) => type === "choice");
  player.getState().controllers.data.set([[binding, labelled(label).value]]);
  await settled();
}

async function press(label) {
  say("clicks", label);
  const before = view().id;
  labelled(label).run();
  await settled();
  if (player.getState().status !== "in-progress") return;
  if (view().id !== before) return look();
  for (const { validation } of objectsIn(view()))
    if (validation?.message) say("told", validation.message);
}

await settled();
look();
await type("Name", "Ada");
await type("Email", "ada@");
await press("Next");
await type("Email", "ada@example.com");
await press("Next");
await pick("Team");
await type("Seats", "5");
await press("Next");
await press("Sign up");

const { endState, data } = await ended;
assert.deepEqual(errors, []);
console.log(`\nEND ${endState.outcome}\n  data   ${JSON.stringify(data)}`);
console.log(`
Builders  bazel-bin/examples/sign-up/generated (the example's choice)
          bazel-bin/language/reference-assets/src/generated (Player's reference assets)
JSON      bazel-bin/examples/sign-up/flows/sign-up.json`);
