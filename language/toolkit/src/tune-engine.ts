import { setFlagsFromString } from "node:v8";

/**
 * A command's run is short and spread over much code, so most of what V8 optimises is
 * never needed again, at a third of the CPU time. This has it wait for code that stays hot.
 */
export function tuneEngine(): void {
  // Later versions of V8 have a cheaper middle tier, and refuse this flag.
  if (process.versions.v8.startsWith("11.3.")) setFlagsFromString("--interrupt-budget=2000000");
}
