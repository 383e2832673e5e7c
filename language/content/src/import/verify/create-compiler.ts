import path from "node:path";
import { readText } from "#toolkit";
import { Project, ts } from "ts-morph";

interface CompileError {
  readonly start: number;
  readonly end: number;
  readonly message: string;
}

/** TypeScript, set up as the output's project is but at its strictest. */
export interface Compiler {
  /** The file that a module in `folder` gets for `specifier`. */
  resolve(specifier: string, folder: string): string | undefined;
  /** The errors of a module with this text in `folder`. Nothing is written. */
  errorsOf(text: string, folder: string): CompileError[];
}

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2022.d.ts"],
  types: [],
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  allowImportingTsExtensions: true,
  jsx: ts.JsxEmit.Preserve,
  noEmit: true,
};

/** Where ts-morph pretends that the standard library is. */
const LIBRARY = "/node_modules/typescript/lib";

/** Parsing takes far longer than checking a flow. A file is reused only while its text is the same. */
const parsed = new Map<string, ts.SourceFile>();

export function createCompiler(outputFolder: string): Compiler {
  const options = { ...OPTIONS, ...pathOptions(outputFolder) };
  const library = new Project().getModuleResolutionHost();
  const readFile = (file: string): string | undefined => {
    if (file.startsWith(LIBRARY)) return library.readFile(file);
    return ts.sys.fileExists(file) ? readText(file) : undefined;
  };
  const host = {
    ...ts.createCompilerHost(options),
    readFile,
    getDefaultLibLocation: () => LIBRARY,
  };
  const draftIn = (folder: string): string =>
    path.join(folder, "imported-draft.ts").replaceAll(path.sep, "/");

  return {
    resolve: (specifier, folder) =>
      ts.resolveModuleName(specifier, draftIn(folder), options, host).resolvedModule
        ?.resolvedFileName,

    errorsOf(text, folder) {
      const draft = ts.createSourceFile(draftIn(folder), text, ts.ScriptTarget.ES2022);
      const getSourceFile: ts.CompilerHost["getSourceFile"] = (file, version) => {
        if (file === draft.fileName) return draft;
        const contents = readFile(file);
        if (contents === undefined) return undefined;
        if (parsed.get(file)?.text !== contents)
          parsed.set(file, ts.createSourceFile(file, contents, version));
        return parsed.get(file);
      };
      return ts
        .createProgram([draft.fileName], options, { ...host, getSourceFile })
        .getSemanticDiagnostics(draft)
        .map(({ start = 0, length = 0, messageText }) => ({
          start,
          end: start + length,
          message: typeof messageText === "string" ? messageText : messageText.messageText,
        }));
    },
  };
}

/** The path aliases of the nearest tsconfig, through which builders may be imported. */
function pathOptions(folder: string): ts.CompilerOptions {
  const file = ts.findConfigFile(folder, ts.sys.fileExists);
  const host = {
    ...ts.sys,
    readDirectory: () => [],
    onUnRecoverableConfigFileDiagnostic: () => {},
  };
  const {
    paths,
    pathsBasePath,
    baseUrl,
  }: Record<string, ts.CompilerOptionsValue | ts.TsConfigSourceFile> =
    (file && ts.getParsedCommandLineOfConfigFile(file, {}, host)?.options) || {};
  return Object.fromEntries(
    Object.entries({ paths, pathsBasePath, baseUrl }).filter(([, value]) => value),
  );
}
