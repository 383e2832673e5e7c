import { Graph, layout, type Point } from "@dagrejs/dagre";
import type { EdgeLabel, GraphLabel, NodeLabel } from "@dagrejs/dagre";
import type { FlowGraph, GraphEdge, GraphNode } from "./read-graphs.js";

/** Past this many arrows, laying out can take seconds and the picture tells nothing. */
const MAX_EDGES = 200;
const MAX_COLUMNS = 26;
/** The advance of a monospace letter, in ems. */
const ADVANCE = 0.61;

/** A rectangle, by its centre. */
interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

export interface PlacedNode extends Box {
  readonly node: GraphNode;
  readonly title: string;
  readonly subtitle: string;
}

/** Its box is that of its label. */
export interface PlacedEdge extends Box {
  readonly edge: GraphEdge;
  readonly text: string;
  readonly path: string;
}

export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly nodes: readonly PlacedNode[];
  readonly edges: readonly PlacedEdge[];
}

function shorten(text: string): string {
  const letters = [...text];
  return letters.length > MAX_COLUMNS ? `${letters.slice(0, MAX_COLUMNS - 1).join("")}…` : text;
}

/** East Asian scripts and emoji take two columns. */
function widthOf(text: string, fontSize: number): number {
  return text.replace(/[\u2e80-\u{1ffff}]/gu, "xx").length * fontSize * ADVANCE;
}

/** A line that leaves its first point, bends near each of the next, and meets the last. */
function curveThrough(points: readonly Point[]): string {
  const parts = points.map(({ x, y }, index) => {
    const next = points[index + 1];
    if (index === 0 || !next) return `${index === 0 ? "M" : "L"}${x},${y}`;
    return `Q${x},${y} ${(x + next.x) / 2},${(y + next.y) / 2}`;
  });
  return parts.join("");
}

/** Dagre leaves room for a state's arrow to itself, but its points for one are of no use. */
function loopTo(label: Point, { x, y, width }: Box): string {
  const side = x + width / 2;
  return `M${side},${y - 14}H${label.x - 14}a14,14 0 0 1 0,28H${side}`;
}

/** Places a flow's states from top to bottom. Nothing for a flow that is too large or tangled to draw. */
export function layOutGraph({ nodes, edges }: FlowGraph): Drawing | undefined {
  if (Math.max(nodes.length, edges.length) > MAX_EDGES) return undefined;
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>({ multigraph: true });
  graph.setGraph({ nodesep: 20, edgesep: 14, ranksep: 36, marginx: 12, marginy: 8 });
  // By number, since a state may have a name that objects also have, such as `constructor`.
  const idOf = (node: GraphNode): string => `n${nodes.indexOf(node)}`;

  // Dagre writes each position into the object that it is given.
  const placedNodes = nodes.map((node) => {
    const title = shorten(node.name);
    const subtitle = node.kind === "any" ? "" : shorten(`${node.kind} ${node.detail}`.trim());
    const width = Math.max(widthOf(title, 13), widthOf(subtitle, 11), 72) + 28;
    const size = node.kind === "start" ? { width: 10, height: 10 } : { width, height: 48 };
    const placed = { node, title, subtitle, x: 0, y: 0, ...size };
    graph.setNode(idOf(node), placed);
    return placed;
  });
  const routes = edges.map((edge, index) => {
    const text = shorten(`${edge.onError ? "error: " : ""}${edge.labels.join(", ")}`);
    const size = text ? { width: widthOf(text, 11) + 12, height: 18 } : { width: 0, height: 0 };
    const route = { edge, text, x: 0, y: 0, ...size };
    const label: EdgeLabel = Object.assign(route, { labelpos: "c" } satisfies EdgeLabel);
    graph.setEdge(idOf(edge.from), idOf(edge.to), label, `e${index}`);
    return { route, label };
  });
  try {
    layout(graph);
  } catch {
    // Dagre gives up on a few tangled graphs.
    return undefined;
  }

  const { width = 0, height = 0 } = graph.graph();
  return {
    width: Math.max(width, 0),
    height: Math.max(height, 0),
    nodes: placedNodes,
    edges: routes.map(({ route, label }) => {
      const { from, to } = route.edge;
      const looped = from === to ? placedNodes[nodes.indexOf(from)] : undefined;
      return { ...route, path: looped ? loopTo(route, looped) : curveThrough(label.points ?? []) };
    }),
  };
}
