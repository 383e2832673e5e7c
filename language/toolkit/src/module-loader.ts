import path from "node:path";
import { readText } from "./read-text.js";

/** Loads users' TypeScript and JavaScript modules, however they were saved. */
export interface ModuleLoader {
  /** Runs a module and gives its exports. `specifier` is an absolute path or a package name. */
  load(specifier: string): Promise<Record<string, unknown>>;
  /** The users' files read so far, for a watcher. */
  readonly files: ReadonlySet<string>;
}

/** Packages resolve from `folder`. A new loader sees changed files afresh. */
export async function createModuleLoader(folder = process.cwd()): Promise<ModuleLoader> {
  const { createJiti } = await import("jiti");
  const from = path.join(folder, "_");
  const files = new Set<string>();
  const compiler = createJiti(from, { fsCache: false });
  const jiti = createJiti(from, {
    fsCache: false,
    moduleCache: false,
    transform: (options) => {
      const { filename = "" } = options;
      files.add(filename);
      return { code: compiler.transform({ ...options, source: readText(filename) }) };
    },
  });
  return { files, load: (specifier) => jiti.import(specifier) };
}
