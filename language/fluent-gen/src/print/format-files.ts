import { displayPath } from "#toolkit";
import { FlowsmithError } from "flowsmith";
import type { GeneratedFile } from "../generation.js";

/** Formats each file with the Prettier config that applies where it will be written. */
export async function formatFiles(files: readonly GeneratedFile[]): Promise<GeneratedFile[]> {
  const prettier = await import("prettier");
  // A config may have changed since the last run of a watcher.
  await prettier.clearConfigCache();
  const formatted: GeneratedFile[] = [];
  for (const { path, text } of files) {
    try {
      const config = await prettier.resolveConfig(path, { editorconfig: true });
      // Babel's parser gives the same output as TypeScript's, and loads and runs much faster.
      const parser = config?.plugins?.length ? "typescript" : "babel-ts";
      formatted.push({
        path,
        text: await prettier.format(text, { ...config, parser, filepath: path }),
      });
    } catch (error) {
      throw new FlowsmithError({
        code: "format-failed",
        place: displayPath(path),
        message: `Prettier failed: ${String(error instanceof Error ? error.message : error).split("\n")[0]}`,
        fix: "Correct the Prettier config, or pass --no-format.",
      });
    }
  }
  return formatted;
}
