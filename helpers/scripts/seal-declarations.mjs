import fs from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import ts from "typescript";
import { isInstalledWithUs, licencesOf } from "../config/bundled-packages.mjs";

const importsOf = (file) =>
  ts.preProcessFile(fs.readFileSync(file, "utf8")).importedFiles.map(({ fileName }) => fileName);

/** A second copy of a package's globals would clash with the first, where a user has both. */
const withoutGlobals = {
  name: "without-globals",
  transform(code, file) {
    const { statements } = ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true);
    const kept = statements.filter(({ flags }) => !(flags & ts.NodeFlags.GlobalAugmentation));
    return kept.map((statement) => statement.getFullText()).join("");
  },
};

/** Replaces a file's imports of development packages with the declarations that it uses of them. */
async function inlinePackages(file) {
  const [{ rollup }, { dts }] = await Promise.all([import("rollup"), import("rollup-plugin-dts")]);
  const bundle = await rollup({
    input: file,
    external: (specifier, importer) =>
      isInstalledWithUs(specifier) || (importer === file && specifier.startsWith(".")),
    plugins: [
      withoutGlobals,
      dts({ respectExternal: true, compilerOptions: { preserveSymlinks: false } }),
    ],
    treeshake: { moduleSideEffects: false },
    logLevel: "silent",
  });
  const [{ code, modules }] = (await bundle.generate({ format: "es" })).output;
  fs.writeFileSync(file, code);
  return Object.keys(modules).filter((module) => modules[module].renderedLength > 0);
}

/** Leaves in a folder only what its index.d.ts reaches, importing only what users will have. */
export async function sealDeclarations(folder) {
  const reached = new Set([path.resolve(folder, "index.d.ts")]);
  const inlined = [];
  for (const file of reached) {
    const imports = importsOf(file);
    for (const relative of imports.filter((specifier) => specifier.startsWith("."))) {
      reached.add(path.resolve(path.dirname(file), relative.replace(/(\.js)?$/, ".d.ts")));
    }
    if (imports.some((specifier) => !specifier.startsWith(".") && !isInstalledWithUs(specifier))) {
      inlined.push(...(await inlinePackages(file)));
    }
  }
  for (const file of globSync("**/*.d.ts", { cwd: folder, absolute: true })) {
    if (!reached.has(path.resolve(file))) fs.rmSync(file);
  }
  if (inlined.length > 0) fs.writeFileSync(path.join(folder, "LICENSES.txt"), licencesOf(inlined));
}
