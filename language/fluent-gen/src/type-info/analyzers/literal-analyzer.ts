import { ts } from "ts-morph";
import type { Analyzer } from "./analyzer.js";

/** `"a"`, `1`, `10n`, `true` */
export const literalAnalyzer: Analyzer = {
  handles: ({ flags }) => (flags & ts.TypeFlags.Literal) !== 0,
  analyze(type, { checker }) {
    if (!type.isLiteral()) return { kind: "literal", value: checker.typeToString(type) === "true" };
    const { value } = type;
    return {
      kind: "literal",
      value:
        typeof value === "object" ? BigInt((value.negative ? "-" : "") + value.base10Value) : value,
    };
  },
};
