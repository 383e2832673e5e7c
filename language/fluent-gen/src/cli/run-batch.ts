import path from "node:path";
import { displayPath } from "#toolkit";
import { FlowsmithError } from "flowsmith";
import { batchOutput } from "../config/generate-options.js";
import { foldersOfGlobs } from "../scan/find-sources.js";
import { scanTypes, selectionsOf } from "../scan/scan-types.js";
import type { GenerateFlags } from "./flags.js";
import { runJob } from "./run-job.js";

function nothingToGenerate(file: string | undefined): FlowsmithError {
  return new FlowsmithError(
    file
      ? {
          code: "no-targets",
          place: displayPath(file),
          message: 'this config has neither "targets" nor "patterns"',
          fix: 'Add some, such as targets: [{ file: "./src/types.ts" }].',
        }
      : {
          code: "config-not-found",
          message: "batch needs a config, and this project has none",
          fix: "Run `fluent-gen init`, or name one with --config.",
        },
  );
}

export function runBatch(flags: GenerateFlags): Promise<void> {
  return runJob(flags, (settings, onInputs) => {
    const { config, folder, options } = settings;
    const { targets = [], patterns = [], exclude } = config;
    if (targets.length + patterns.length === 0) throw nothingToGenerate(settings.file);

    onInputs(foldersOfGlobs(patterns, folder));
    const scan = scanTypes(patterns, { ...options, cwd: folder, exclude });
    // A target says exactly what it wants of its file.
    const named = new Set(targets.map(({ file }) => path.resolve(folder, file)));
    const matched = scan.types.filter(({ file }) => !named.has(file));
    return {
      cwd: folder,
      sources: [
        ...targets.map(({ file, types, outputFile }) => ({
          source: file,
          types,
          outputFile: outputFile && path.resolve(folder, outputFile),
        })),
        ...selectionsOf(matched, folder),
      ],
      output: flags.output ? path.resolve(flags.output) : batchOutput(settings),
      standalone: config.output?.mode === "single",
      problems: scan.problems,
    };
  });
}
