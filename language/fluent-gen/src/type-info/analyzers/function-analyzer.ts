import type { Analyzer } from "./analyzer.js";

/** `(error: Error) => void`, a method, a constructor */
export const functionAnalyzer: Analyzer = {
  handles: (type) => type.getCallSignatures().length + type.getConstructSignatures().length > 0,
  analyze: () => ({ kind: "function" }),
};
