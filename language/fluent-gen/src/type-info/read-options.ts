import type { Analyzer } from "./analyzers/analyzer.js";
import type { Resolver } from "./resolvers/resolver.js";

export interface ReadOptions {
  /** Where relative paths and package specifiers start. The default is the working folder. */
  readonly cwd?: string | undefined;
  /** The default is the tsconfig nearest to each source. */
  readonly tsConfigPath?: string | undefined;
  /** How many objects deep a type is expanded before it becomes a reference. The default is 10. */
  readonly maxDepth?: number | undefined;
  /** More folders to look for packages in, after the usual `node_modules`. */
  readonly modulePaths?: readonly string[] | undefined;
  /** Look in `modulePaths` before the usual places, or never above the importing package. */
  readonly packageSearch?: "module-paths-first" | "local-only" | undefined;
  /** Tried before the built-in ones. */
  readonly analyzers?: readonly Analyzer[] | undefined;
  /** Tried before the built-in ones. */
  readonly resolvers?: readonly Resolver[] | undefined;
}

export const DEFAULT_MAX_DEPTH = 10;
