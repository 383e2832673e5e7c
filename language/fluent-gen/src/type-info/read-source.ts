import path from "node:path";
import { FlowsmithError } from "flowsmith";
import { openSources } from "./open-sources.js";
import type { ReadOptions } from "./read-options.js";
import type { SourceTypes } from "./source-types.js";

/** Reads many sources with as few compiler programs as their tsconfigs allow. */
export function readSources(
  sources: readonly string[],
  options: ReadOptions = {},
): (SourceTypes | FlowsmithError)[] {
  return openSources(sources, options, path.resolve(options.cwd ?? ".", "index.ts"), new Set());
}

/** Reads the types that a TypeScript file or a package exports. */
export function readSource(source: string, options: ReadOptions = {}): SourceTypes {
  const [result] = readSources([source], options);
  if (!result || result instanceof FlowsmithError) throw result;
  return result;
}
