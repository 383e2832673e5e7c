import { counted, progress } from "#toolkit";
import { checkFiles } from "../check/check-files.js";
import { printFindings, tally } from "./print-findings.js";

export interface CheckFlags {
  readonly assets?: string;
  readonly json?: boolean;
}

export async function runCheck(patterns: string[], { assets, json }: CheckFlags): Promise<void> {
  const result = await checkFiles(patterns, {
    assets,
    onFile: (file) => progress(`Checking ${file}`),
  });
  const summary = `Checked ${counted(result.files.length, "flow")}: ${tally(result.findings) || "no problems"}.`;
  printFindings(result, summary, { json, stream: "stdout" });
  process.exitCode = result.ok ? 0 : 1;
}
