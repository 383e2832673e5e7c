import { ts } from "ts-morph";
import type { Analyzer } from "./analyzer.js";

const { Any, Unknown, Never } = ts.TypeFlags;

/** `any`, `unknown`, `never` */
export const keywordAnalyzer: Analyzer = {
  handles: ({ flags }) => (flags & (Any | Unknown | Never)) !== 0,
  analyze: ({ flags }) => ({ kind: flags & Any ? "any" : flags & Unknown ? "unknown" : "never" }),
};
