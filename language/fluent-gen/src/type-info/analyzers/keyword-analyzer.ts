import { ts } from "ts-morph";
import type { Analyzer } from "./analyzer.js";
import { isImpossible } from "./type-guards.js";

const { Any, Unknown, Never } = ts.TypeFlags;

/** `any`, `unknown`, `never` */
export const keywordAnalyzer: Analyzer = {
  handles: (type, { checker }) =>
    (type.flags & (Any | Unknown | Never)) !== 0 || isImpossible(type, checker),
  analyze: ({ flags }) => ({ kind: flags & Any ? "any" : flags & Unknown ? "unknown" : "never" }),
};
