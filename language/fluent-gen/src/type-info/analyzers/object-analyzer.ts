import type { Analyzer } from "./analyzer.js";
import { analyzeMembers } from "./members.js";

/** An interface, an object literal, or a mapped type such as `Pick<User, "id">`: all that is left. */
export const objectAnalyzer: Analyzer = {
  handles: () => true,
  analyze: analyzeMembers,
};
