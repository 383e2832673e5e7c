import { BindingParser } from "@player-ui/player";
import { COMPUTED } from "./scan-text.js";

type Node = Parameters<BindingParser["hooks"]["beforeResolveNode"]["call"]>[0];

/** A path as Player's grammar reads it. */
export interface ParsedBinding {
  /** A query, an inner binding or an expression is `COMPUTED`. */
  readonly segments: readonly string[];
  /** The segments of the bindings inside it. */
  readonly inner: readonly (readonly string[])[];
  /** The source of the expressions inside it. */
  readonly expressions: readonly string[];
  /** Why Player rejects it. */
  readonly error?: string;
}

function summarize(nodes: readonly Node[]): ParsedBinding {
  const inner: string[][] = [];
  const expressions: string[] = [];
  const segmentOf = (node: Node): string => {
    if (node.name === "Value") return String(node.value);
    if (node.name === "Expression") expressions.push(node.value);
    else if (node.name === "PathNode") inner.push(node.path.map(segmentOf));
    else if (node.name === "Concatenated") node.value.forEach(segmentOf);
    else [node.key, node.value ?? []].flat().forEach(segmentOf);
    return COMPUTED;
  };
  return { segments: nodes.flatMap((node) => segmentOf(node).split(".")), inner, expressions };
}

/** Parses a path with Player's own parser, and needs no data to do so. */
export function readBinding(path: string): ParsedBinding {
  const split = { segments: path.split("."), inner: [], expressions: [] };
  if (/^[\w-]+(\.[\w-]+)*$/.test(path)) return split;

  const nodes: Node[] = [];
  const parser = new BindingParser({ readOnly: true });
  // The parser shows its tree only to this hook. Answering with a constant keeps it from the data.
  parser.hooks.beforeResolveNode.tap("check", (node) => {
    nodes.push(node);
    return { name: "Value", value: 0 };
  });
  try {
    parser.parse(path);
    // Player splits a path that has no special character without its grammar.
    return nodes.length > 0 || !path ? summarize(nodes) : split;
  } catch (failure) {
    const reason = String(failure).replace(
      /^.*: (?=Expected char|Unexpected char|Expected id)/s,
      "",
    );
    return { ...split, segments: [], error: reason.replace(/got: $/, "got the end") };
  }
}
