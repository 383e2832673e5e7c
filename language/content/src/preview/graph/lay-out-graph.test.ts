import fc from "fast-check";
import { expect, it } from "vitest";
import { layOutGraph } from "./lay-out-graph.js";
import { readGraphs } from "./read-graphs.js";

const state = (transitions) => ({ state_type: "VIEW", ref: "view", transitions });
const overlap = (a, b) =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2;

it("has an arrow for every way between states, and the first flow first", () => {
  const graphs = readGraphs({
    BEGIN: "main",
    other: {},
    main: {
      startState: "A",
      onStart: { exp: "1" },
      errorTransitions: { "*": "B" },
      A: { ...state({ x: "B", y: "B", z: "{{to}}", w: "lost" }), errorTransitions: { net: "A" } },
      B: { state_type: "END", outcome: "done" },
    },
  });
  expect(graphs.map(({ name }) => name)).toEqual(["main", "other"]);
  expect(
    layOutGraph(graphs[0]).edges.map(({ edge, text }) => [edge.from.kind, text, edge.to.kind]),
  ).toEqual([
    ["start", "", "VIEW"],
    ["VIEW", "x, y", "END"],
    ["VIEW", "z", "computed"],
    ["VIEW", "w", "missing"],
    ["VIEW", "error: net", "VIEW"],
    ["any", "error: *", "END"],
  ]);
});

it("draws any graph, cycles included, with every state inside it and none on another", () => {
  const name = fc.constantFrom(
    "a",
    "b",
    "c",
    "d",
    "constructor",
    "__proto__",
    "状态",
    "x".repeat(80),
  );
  const targets = fc.dictionary(fc.string({ maxLength: 4 }), name, { maxKeys: 4 });
  const states = fc.record({ transitions: targets, errorTransitions: targets });
  fc.assert(
    fc.property(name, fc.array(fc.tuple(name, states), { maxLength: 8 }), (startState, list) => {
      const entries = list.map(([key, ways]) => [key, { ...state({}), ...ways }]);
      const [graph] = readGraphs({ main: { ...Object.fromEntries(entries), startState } });
      const { nodes, edges, width, height } = layOutGraph(graph);
      expect(nodes.filter(({ node }) => node.isState)).toHaveLength(new Map(entries).size);
      for (const node of nodes) {
        expect(nodes.filter((other) => overlap(node, other))).toEqual([node]);
        expect(overlap(node, { x: width / 2, y: height / 2, width, height })).toBe(true);
      }
      for (const { path } of edges) expect(path).toMatch(/^M[\d\s.,eLQHa-]+$/);
    }),
    { seed: 1, numRuns: 60 },
  );
});

it("takes any JSON as a navigation", () => {
  fc.assert(
    fc.property(fc.jsonValue(), (navigation) => {
      for (const graph of readGraphs(navigation)) expect(layOutGraph(graph).width).not.toBeNaN();
    }),
    { seed: 1 },
  );
});

it("declines a flow that is too large to draw", () => {
  const states = Array.from({ length: 500 }, (_, n) => [`s${n}`, state({ next: `s${n + 1}` })]);
  expect(layOutGraph(readGraphs({ main: Object.fromEntries(states) })[0])).toBeUndefined();
});
