import path from "node:path";
import { readText } from "#toolkit";
import { FlowsmithError, type Problem } from "flowsmith";
import { ts } from "ts-morph";
import type { ReadOptions } from "../read-options.js";
import { LIBRARY_FOLDER, libraryFile } from "./library-files.js";
import { compilerPath, isInstalled, isInstalledFor } from "./packages.js";
import { withPlayerMarks } from "./player-marks.js";
import type { Tsconfig } from "./tsconfig.js";

/** The compiler, set up for one tsconfig. */
export interface Compiler {
  readonly tsconfig: Tsconfig;
  /** The file that a specifier leads to when `from` imports it. */
  resolve(specifier: string, from: string): string | undefined;
  /** For each file loaded, its import specifiers and where they lead. */
  readonly imports: ReadonlyMap<string, ReadonlyMap<string, string | undefined>>;
  /** The files that could not be read, and why. */
  readonly unreadable: ReadonlyMap<string, readonly Problem[]>;
  /** Only what the roots reach, over the language's own library. Most sources need no more. */
  narrowProgram(roots: readonly string[]): ts.Program;
  /** With the DOM, the `@types` packages and the project's own declarations too. */
  wideProgram(roots: readonly string[]): ts.Program;
}

interface Setting {
  readonly cwd: string;
  readonly modulePaths: readonly string[];
  readonly packageSearch?: ReadOptions["packageSearch"];
  readonly inputs: Set<string>;
}

function optionsFor({ options }: Tsconfig): ts.CompilerOptions {
  return {
    ...options,
    ...(options.module === undefined &&
      options.moduleResolution === undefined && {
        module: ts.ModuleKind.Preserve,
        moduleResolution: ts.ModuleResolutionKind.Bundler,
      }),
    target: ts.ScriptTarget.ESNext,
    jsx: options.jsx ?? ts.JsxEmit.Preserve,
    // Without these two, `null` vanishes, and `a?: T` cannot be told from `a?: T | undefined`.
    strictNullChecks: true,
    exactOptionalPropertyTypes: true,
    // A file with no import or export declares globals, which can still be named.
    moduleDetection: ts.ModuleDetectionKind.Legacy,
    noLib: false,
    noResolve: false,
    libReplacement: false,
    noEmit: true,
  };
}

export function createCompiler(
  tsconfig: Tsconfig,
  { cwd, modulePaths, packageSearch, inputs }: Setting,
): Compiler {
  const options = optionsFor(tsconfig);
  const imports = new Map<string, Map<string, string | undefined>>();
  const unreadable = new Map<string, readonly Problem[]>();
  const parsed = new Map<string, ts.SourceFile>();
  const cache = ts.createModuleResolutionCache(cwd, (name) => name, options);

  function read(file: string): string | undefined {
    inputs.add(path.resolve(file));
    try {
      return withPlayerMarks(file, readText(file));
    } catch (error) {
      if (!(error instanceof FlowsmithError)) throw error;
      // A stray byte in a package's comment is not the user's to mend.
      if (isInstalled(file)) return ts.sys.readFile(file);
      unreadable.set(file, error.problems);
      return undefined;
    }
  }

  function resolveModule(
    specifier: string,
    from: string,
    mode: ts.ResolutionMode,
  ): ts.ResolvedModuleWithFailedLookupLocations {
    const attempt = (name: string, file: string): ts.ResolvedModuleWithFailedLookupLocations =>
      ts.resolveModuleName(name, compilerPath(file), options, ts.sys, cache, undefined, mode);
    let usual = attempt(specifier, from);
    if (packageSearch && usual.resolvedModule?.isExternalLibraryImport && !isInstalled(from)) {
      if (packageSearch === "module-paths-first") {
        const preferred = modulePaths.map((folder) =>
          attempt(specifier, path.join(folder, "_.ts")),
        );
        usual = preferred.find(({ resolvedModule }) => resolvedModule) ?? usual;
      } else if (!isInstalledFor(from, specifier)) {
        usual = { resolvedModule: undefined };
      }
    }
    if (usual.resolvedModule || specifier.startsWith(".")) return usual;
    const elsewhere = modulePaths.flatMap((folder) => [
      attempt(specifier, path.join(folder, "index.ts")),
      ts.resolveModuleName(compilerPath(path.join(folder, specifier)), from, options, ts.sys),
    ]);
    return elsewhere.find(({ resolvedModule }) => resolvedModule) ?? usual;
  }

  const host: ts.CompilerHost = {
    ...ts.createCompilerHost(options),
    getCurrentDirectory: () => cwd,
    getDefaultLibLocation: () => LIBRARY_FOLDER,
    getDefaultLibFileName: () => `${LIBRARY_FOLDER}/lib.esnext.full.d.ts`,
    getModuleResolutionCache: () => cache,
    getSourceFile(file, version) {
      if (file.startsWith(LIBRARY_FOLDER)) return libraryFile(file);
      const text = parsed.has(file) ? undefined : read(file);
      if (text !== undefined) parsed.set(file, ts.createSourceFile(file, text, version));
      return parsed.get(file);
    },
    resolveModuleNameLiterals(literals, from, _reference, _options, file) {
      const found = new Map<string, string | undefined>();
      imports.set(from, found);
      return literals.map((literal) => {
        const mode = ts.getModeForUsageLocation(file, literal, options);
        const result = resolveModule(literal.text, from, mode);
        found.set(literal.text, result.resolvedModule?.resolvedFileName);
        return result;
      });
    },
  };

  return {
    tsconfig,
    imports,
    unreadable,
    resolve(specifier, from) {
      const mode = ts.getImpliedNodeFormatForFile(compilerPath(from), undefined, ts.sys, options);
      const nodeLike = options.module !== undefined && options.module >= ts.ModuleKind.Node16;
      const byFormat = nodeLike && options.module !== ts.ModuleKind.Preserve;
      return resolveModule(specifier, from, byFormat ? mode : undefined).resolvedModule
        ?.resolvedFileName;
    },
    narrowProgram: (roots) =>
      ts.createProgram(roots, { ...options, lib: ["lib.es2022.d.ts"], types: [] }, host),
    wideProgram(roots) {
      const ambient = tsconfig
        .fileNames()
        .filter(
          (file) =>
            /\.d\.[cm]?ts$/.test(file) ||
            /\bdeclare (global|module)\b/.test(ts.sys.readFile(file) ?? ""),
        );
      const lib = [...(options.lib ?? ["lib.esnext.full.d.ts"]), "lib.esnext.d.ts"];
      const types = options.types ?? ["*"];
      // With no root at all, the compiler would not load the `@types` packages either.
      const always = `${LIBRARY_FOLDER}/lib.es5.d.ts`;
      return ts.createProgram([...roots, ...ambient, always], { ...options, lib, types }, host);
    },
  };
}
