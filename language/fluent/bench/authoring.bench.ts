// Authors a view, builds it and stringifies it, beside the same object as a literal and beside
// Player's React DSL. The target is at most 2x the literal, and a level cost for each asset.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { b, e } from "flowsmith";
import { action, collection, info, input, text } from "flowsmith/reference-assets";
import { compare, times } from "../../../helpers/scripts/compare.js";
import { memoryOf } from "./memory.js";

const require = createRequire(import.meta.url);
const dsl: typeof import("@player-tools/dsl") = require("@player-tools/dsl");
const { createElement: h }: typeof import("react") = require("react");

// Each row is five assets: a collection, its label, an input and its label, and an action.
function withBuilders(assets: number): object {
  const row = (n: number) =>
    collection()
      .withLabel(text().withValue(`Question ${n}`))
      .withValues([
        input()
          .withBinding(b`answers.${n}`)
          .withLabel(text().withValue("Your answer")),
        action()
          .withValue("next")
          .withExp(e`save()`),
      ]);
  return (assets === 5 ? row(0) : info().withActions(rows(assets, row))).build();
}

function asLiteral(assets: number): object {
  const row = (n: number, id: string) => ({
    id,
    type: "collection",
    label: { asset: { id: `${id}-label`, type: "text", value: `Question ${n}` } },
    values: [
      {
        asset: {
          id: `${id}-values-0`,
          type: "input",
          binding: `answers.${n}`,
          label: { asset: { id: `${id}-values-0-label`, type: "text", value: "Your answer" } },
        },
      },
      { asset: { id: `${id}-values-1`, type: "action", value: "next", exp: "save()" } },
    ],
  });
  if (assets === 5) return row(0, "root");
  return {
    id: "root",
    type: "info",
    actions: rows(assets, (n) => ({ asset: row(n, `root-actions-${n}`) })),
  };
}

const Label = dsl.createSlot({ name: "label", wrapInAsset: true });
const Values = dsl.createSlot({ name: "values", isArray: true, wrapInAsset: true });
const Actions = dsl.createSlot({ name: "actions", isArray: true, wrapInAsset: true });

async function withReact(assets: number): Promise<unknown> {
  const label = (value: string) => h(Label, null, h(dsl.Asset, { type: "text", value }));
  const row = (n: number) =>
    h(
      dsl.Asset,
      { type: "collection" },
      label(`Question ${n}`),
      h(
        Values,
        null,
        h(dsl.Asset, { type: "input", binding: `answers.${n}` }, label("Your answer")),
        h(dsl.Asset, { type: "action", value: "next", exp: "save()" }),
      ),
    );
  const view =
    assets === 5 ? row(0) : h(dsl.Asset, { type: "info" }, h(Actions, null, ...rows(assets, row)));
  return (await dsl.render(view, { collectSourceMap: false })).jsonValue;
}

// The hardest case for builders: the smallest assets, each with a builder of its own.
function textsWithBuilders(assets: number): object {
  const values = [];
  for (let n = 1; n < assets; n++) values.push(text().withValue(`Item ${n}`));
  return collection().withValues(values).build();
}

function textsAsLiteral(assets: number): object {
  const values = [];
  for (let n = 1; n < assets; n++) {
    values.push({ asset: { id: `root-values-${n - 1}`, type: "text", value: `Item ${n}` } });
  }
  return { id: "root", type: "collection", values };
}

function rows<Row>(assets: number, row: (n: number) => Row): Row[] {
  const all = [];
  for (let n = 0; n < assets / 5; n++) all.push(row(n));
  return all;
}

const json = JSON.stringify;
/** The React DSL spells its automatic ids another way. */
const withoutIds = (view: unknown): unknown =>
  JSON.parse(json(view, (key, value) => (key === "id" ? undefined : value)));
const table: Record<string, object> = {};
for (const assets of [5, 50, 500]) {
  assert.equal(json(withBuilders(assets)), json(asLiteral(assets)));
  assert.equal(json(textsWithBuilders(assets)), json(textsAsLiteral(assets)));
  const time = await compare({
    literal: () => json(asLiteral(assets)),
    builders: () => json(withBuilders(assets)),
    textsLiteral: () => json(textsAsLiteral(assets)),
    texts: () => json(textsWithBuilders(assets)),
  });
  table[`${assets} assets`] = {
    "literal, µs": +(time.literal / 1000).toFixed(1),
    flowsmith: times(time.builders, time.literal),
    "flowsmith, texts only": times(time.texts, time.textsLiteral),
  };
}

// After the others, so that its heap and its type feedback do not weigh on them.
for (const assets of [5, 50, 500]) {
  assert.deepEqual(withoutIds(await withReact(assets)), withoutIds(asLiteral(assets)));
  const { literal } = await compare({ literal: () => json(asLiteral(assets)) });
  let best = Infinity;
  for (const end = performance.now() + 2000; performance.now() < end;) {
    const start = performance.now();
    json(await withReact(assets));
    best = Math.min(best, (performance.now() - start) * 1e6);
  }
  Object.assign(table[`${assets} assets`] ?? {}, { "React DSL": times(best, literal) });
}
console.table(table);

const scale: Record<string, object> = {};
for (const assets of [5_000, 50_000]) {
  const time = await compare({
    literal: () => json(asLiteral(assets)),
    builders: () => json(withBuilders(assets)),
  });
  const forEachAsset = (ns: number, make: (assets: number) => object): object => {
    const { allocated, peak, retained } = memoryOf(() => make(assets));
    const each = (total: number): number => Math.round(total / assets);
    return {
      "ns an asset": each(ns),
      "bytes allocated": each(allocated),
      "at the peak": each(peak),
      retained: each(retained),
    };
  };
  scale[`${assets}, flowsmith`] = forEachAsset(time.builders, withBuilders);
  scale[`${assets}, literal`] = forEachAsset(time.literal, asLiteral);
}
console.table(scale);
