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

/** Gives a function that parses paths with Player's own parser, and needs no data to do so. */
export function bindingReader(): (path: string) => ParsedBinding {
  const parser = new BindingParser({ readOnly: true });
  let nodes: Node[] = [];
  // The parser shows its tree only to this hook. Answering with a constant keeps it from the data.
  parser.hooks.beforeResolveNode.tap("check", (node) => {
    nodes.push(node);
    return { name: "Value", value: 0 };
  });
  return (path) => {
    if (/^[\w-]+(\.[\w-]+)*$/.test(path))
      return { segments: path.split("."), inner: [], expressions: [] };
    nodes = [];
    try {
      parser.parse(path);
      const parsed = summarize(nodes);
      // Player splits a path that has no special character without its grammar.
      return nodes.length > 0 || !path ? parsed : { ...parsed, segments: path.split(".") };
    } catch (failure) {
      const reason = String(failure).replace(
        /^.*: (?=Expected char|Unexpected char|Expected id)/s,
        "",
      );
      return {
        segments: [],
        inner: [],
        expressions: [],
        error: reason.replace(/got: $/, "got the end"),
      };
    }
  };
}
