import { expect, it } from "vitest";
import { dataChanges } from "./data-changes.js";

it("lists what was set, added and deleted, by path", () => {
  const before = { a: 1, b: { c: 2 }, d: 3 };
  expect(dataChanges(before, { a: 1, b: { c: 5 }, e: { f: 6 } }, before)).toEqual([
    [["b", "c"], 5],
    [["d"], undefined],
    [["e", "f"], 6],
  ]);
});

it("works for a flow that starts with no data", () => {
  expect(dataChanges(undefined, {}, undefined)).toEqual([]);
  expect(dataChanges(undefined, { a: [1] }, { b: 2 })).toEqual([[["a"], [1]]]);
});

it("carries an item's change into an edited list, unless the item is gone", () => {
  const changes = (source) => dataChanges({ l: [1, 2] }, { l: [1, 9] }, { l: source });
  expect(changes([0, 2, 3])).toEqual([[["l", "1"], 9]]);
  expect(changes([1])).toEqual([]);
});

it("leaves a value whose shape the source changed", () => {
  expect(dataChanges({ a: { b: 1 } }, { a: { b: 2 } }, { a: "text" })).toEqual([]);
});
