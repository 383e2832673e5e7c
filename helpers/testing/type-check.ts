import { createRequire } from "node:module";
import path from "node:path";
import type { SourceFile } from "typescript";

/** The flags under which generated code must compile. */
export const strictestFlags = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  verbatimModuleSyntax: true,
  isolatedModules: true,
};

/** Parsing the standard library takes longer than most checks. */
const libraryFiles = new Map<string, SourceFile | undefined>();

/**
 * Compiles files as a user would, and gives the errors: none when they compile. `compilerOptions`
 * is spelled as in a tsconfig, and goes over `strict` with `nodenext`.
 */
export function typeCheck(
  files: string[],
  compilerOptions: Record<string, unknown> = {},
): string[] {
  const ts: typeof import("typescript") = createRequire(import.meta.url)("typescript");
  const folder = path.dirname(files[0] ?? ".");
  const base = { strict: true, module: "nodenext", target: "es2022", lib: ["es2022"], types: [] };
  const { options, errors } = ts.convertCompilerOptionsFromJson(
    { ...base, skipLibCheck: true, noEmit: true, ...compilerOptions },
    folder,
  );
  const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => folder };
  const parse = host.getSourceFile;
  const library = path.dirname(ts.getDefaultLibFilePath(options));
  host.getSourceFile = (file, ...rest) => {
    if (!file.startsWith(library)) return parse(file, ...rest);
    if (!libraryFiles.has(file)) libraryFiles.set(file, parse(file, ...rest));
    return libraryFiles.get(file);
  };
  return [...errors, ...ts.getPreEmitDiagnostics(ts.createProgram(files, options, host))].map(
    (diagnostic) => ts.formatDiagnostic(diagnostic, host).trim(),
  );
}
