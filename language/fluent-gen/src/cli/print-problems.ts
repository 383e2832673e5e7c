import { formatProblem, printJson, progress } from "#toolkit";
import type { Problem } from "flowsmith";
import type { GenerateFlags } from "./flags.js";

/** As many as fit one screen. */
const SHOWN = 5;

export function printProblems(
  problems: readonly Problem[],
  { verbose }: GenerateFlags,
  severity: "error" | "warning" = "error",
): void {
  // A fault in a shared file is met by every source that imports it, and told once.
  const texts = [...new Set(problems.map((problem) => formatProblem({ ...problem, severity })))];
  const shown = verbose ? texts : texts.slice(0, SHOWN);
  const hidden = texts.length - shown.length;
  const rest = hidden > 0 ? [`… and ${hidden} more. Add --verbose to see them all.`] : [];
  if (texts.length > 0) console.error([...shown, ...rest].join("\n\n"));
}

/** Reports a run that made nothing, and sets the exit code. */
export function printFailure(problems: readonly Problem[], flags: GenerateFlags): void {
  progress();
  if (flags.json) printJson({ errors: problems });
  else printProblems(problems, flags);
  process.exitCode = 1;
}
