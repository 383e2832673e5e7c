import path from "node:path";
import { displayPath, progress, watchAndRun } from "#toolkit";
import { compileFiles, type CompileResult } from "../compile/compile-files.js";
import { mayBeFlow } from "../load/find-inputs.js";
import { count, printFindings, tally } from "./print-findings.js";

export interface CompileFlags {
  readonly output: string;
  readonly root?: string;
  readonly assets?: string;
  readonly check: boolean;
  readonly force?: boolean;
  readonly watch?: boolean;
  readonly json?: boolean;
}

function summaryOf({ ok, flows, findings }: CompileResult, output: string): string {
  if (!ok) return `Nothing was written: ${tally(findings)}.`;
  const unchanged = flows.filter(({ changed }) => !changed).length;
  const notes = [unchanged > 0 && `${unchanged} unchanged`, tally(findings)].filter(Boolean);
  const target = flows.length === 1 ? flows[0]?.output : displayPath(output);
  return `Compiled ${count(flows.length, "flow")} to ${target}${notes.length > 0 ? ` (${notes.join(", ")})` : ""}.`;
}

export async function runCompile(patterns: string[], flags: CompileFlags): Promise<void> {
  const outputs = new Set<string>();
  const run = async (onInputs?: (paths: Iterable<string>) => void): Promise<boolean> => {
    const onFile = (file: string): void => progress(`Compiling ${file}`);
    const result = await compileFiles(patterns, { ...flags, onFile, onInputs });
    printFindings(result, summaryOf(result, flags.output), { json: flags.json, stream: "stderr" });
    for (const { output } of result.flows) outputs.add(path.resolve(output));
    // A module that is missing most likely appears beside the one that imports it.
    for (const { code, file } of result.findings) {
      if (code === "unresolved-import" && file) onInputs?.([path.resolve(file, "..")]);
    }
    return result.ok;
  };
  if (flags.watch) {
    await watchAndRun(
      async (watch) => void (await run(watch)),
      // What a run writes must not start the next, be it a flow or a log.
      (file) => mayBeFlow(file) && !outputs.has(path.resolve(file)),
    );
    console.error("Watching for changes. Press Ctrl+C to stop.");
  } else {
    process.exitCode = (await run()) ? 0 : 1;
  }
}
