import { displayPath } from "#toolkit";
import { FlowsmithError } from "flowsmith";
import type { Options } from "prettier";
import type { GeneratedFile } from "../generation.js";
import { formatInParallel } from "./format-in-parallel.js";

/** Formats each file with the Prettier config that applies where it will be written. */
export async function formatFiles(
  files: readonly GeneratedFile[],
  parallel = false,
): Promise<GeneratedFile[]> {
  const prettier = await import("prettier");
  // A config may have changed since the last run of a watcher.
  await prettier.clearConfigCache();
  const optionsFor = async (path: string): Promise<Options> => {
    const config = await prettier.resolveConfig(path, { editorconfig: true });
    // Babel's parser gives the same output as TypeScript's, and loads and runs much faster.
    return {
      ...config,
      parser: config?.plugins?.length ? "typescript" : "babel-ts",
      filepath: path,
    };
  };
  const jobs = parallel
    ? files.map(async ({ path, text }) => ({ text, options: await optionsFor(path) }))
    : [];
  const ready = await Promise.all(jobs).then(formatInParallel, () => undefined);
  const formatted: GeneratedFile[] = [];
  for (const [at, { path, text }] of files.entries()) {
    try {
      formatted.push({
        path,
        text: ready?.[at] ?? (await prettier.format(text, await optionsFor(path))),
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
