import path from "node:path";
import type { Command } from "commander";
import { configuredOutput } from "../config/generate-options.js";
import type { GenerateFlags } from "./flags.js";
import { runJob } from "./run-job.js";

export function runGenerate(
  source: string,
  names: readonly string[],
  flags: GenerateFlags,
  command: Command,
): Promise<void> {
  const types = names.flatMap((name) => name.split(",")).filter(Boolean);
  return runJob(flags, (settings) => {
    const output = flags.output ?? configuredOutput(settings);
    if (output === undefined && types.length === 0) {
      command.error("error: give --output <dir>, or name a type to get its builder in this folder");
    }
    return {
      sources: [{ source, types, withNested: output === undefined }],
      output: path.resolve(output ?? "."),
      // The working folder is the user's own: it gets builders, and no index or common file.
      standalone: output === undefined || settings.config.output?.mode === "single",
    };
  });
}
