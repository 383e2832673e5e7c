import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Message } from "esbuild";
import { FlowsmithError, type Problem } from "flowsmith";
import { codeFrame } from "./code-frame.js";
import { displayPath } from "./display-path.js";
import { loadSources, resolvePackages } from "./bundler-plugins.js";
import { problemsOf } from "./problems-of.js";

type Exports = Record<string, unknown>;
type Starters = readonly (() => Promise<Exports>)[];

/** Modules compiled into one, with the users' files that they import. Packages stay outside. */
export interface Bundle {
  /** What stack traces call it. */
  readonly name: string;
  readonly sourceMap: string;
  /** What the paths of the source map start from. */
  readonly folder: string;
  readonly specifiers: ReadonlyMap<string, number>;
  /** Loads the packages, and runs none of the modules. */
  link(): Promise<Starters>;
  run(specifier: string): Promise<Exports>;
}

const ENTRY = "<entry>";

function spotOf(location: Message["location"], folder: string): { place?: string; frame?: string } {
  if (!location || location.file === ENTRY) return {};
  const { file, line, lineText, length } = location;
  // esbuild counts columns in bytes.
  const column = Buffer.from(lineText).subarray(0, location.column).toString().length + 1;
  const lines: string[] = [];
  lines[line - 1] = lineText;
  return {
    place: `${displayPath(path.resolve(folder, file))}:${line}:${column}`,
    frame: codeFrame(lines, line, column, length),
  };
}

function problemsIn({ text, location, detail }: Message, folder: string): readonly Problem[] {
  const cause = /^(Could not resolve|No matching export|No loader)/.test(text)
    ? {
        code: "unresolved-import",
        fix: "Correct the import, or install the package that it names.",
      }
    : { code: "syntax-error", fix: "Correct the source." };
  return problemsOf(detail) ?? [{ ...cause, message: text, ...spotOf(location, folder) }];
}

/** Compiles modules in one pass of esbuild, and notes in `seen` which files that took. */
export async function bundleModules(
  specifiers: readonly string[],
  folder: string,
  seen: { files: Set<string>; imported: Set<string> },
): Promise<Bundle> {
  const { build } = await import("esbuild");
  const starters = specifiers.map((specifier) => `() => import(${JSON.stringify(specifier)})`);
  const from = JSON.stringify(pathToFileURL(path.join(folder, "_")).href);
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export default [${starters}]`, resolveDir: folder, sourcefile: ENTRY },
    absWorkingDir: folder,
    outfile: "bundle.mjs",
    bundle: true,
    write: false,
    metafile: true,
    sourcemap: "external",
    sourcesContent: false,
    format: "esm",
    platform: "node",
    target: `node${process.versions.node}`,
    // Resolve as Node does, and keep every import, as it does.
    conditions: [],
    mainFields: ["main"],
    ignoreAnnotations: true,
    logLevel: "silent",
    banner: {
      js: `import { createRequire as __requireFrom } from "node:module"; const require = __requireFrom(${from});`,
    },
    plugins: [resolvePackages(), loadSources(seen.files)],
  }).catch((failure: { errors?: Message[] }) => {
    if (!failure.errors?.length) throw failure;
    throw new FlowsmithError(failure.errors.flatMap((error) => problemsIn(error, folder)));
  });

  for (const [file, { imports }] of Object.entries(metafile.inputs)) {
    if (file === ENTRY) continue;
    for (const used of imports) seen.imported.add(path.resolve(folder, used.path));
  }
  const output = (extension: string): string =>
    outputFiles.find((file) => file.path.endsWith(extension))?.text ?? "";
  // Node keeps a module by its URL, and the same source has to run again for a new loader.
  const name = `flowsmith-bundle-${process.hrtime.bigint()}`;
  const code = Buffer.from(`${output(".mjs")}\n//# sourceURL=${name}`).toString("base64");
  const indexes = new Map(specifiers.map((specifier, index) => [specifier, index]));
  let linked: Promise<Starters> | undefined;
  const link = (): Promise<Starters> =>
    (linked ??= import(`data:text/javascript;base64,${code}#${name}`).then(
      (module) => module.default,
    ));
  return {
    name,
    sourceMap: output(".map"),
    folder,
    specifiers: indexes,
    link,
    run: async (specifier) => (await (await link())[indexes.get(specifier) ?? -1]?.()) ?? {},
  };
}
