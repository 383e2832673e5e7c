import { Project } from "ts-morph";
import { expect, it } from "vitest";
import { ExportManager } from "./export-manager.js";
import { ImportManager } from "./import-manager.js";

/** The lines that ts-morph itself makes of the structures. */
function printed(statements) {
  const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });
  return project.createSourceFile("a.ts", { statements }).getFullText().trim().split("\n");
}

const from = (pathToImportedModule, importNames, more) => ({
  pathToImportedModule,
  importNames,
  isPackageImport: !pathToImportedModule.endsWith("ts"),
  isDefaultImport: false,
  isTypeOnly: false,
  ...more,
});

it("merges the imports of a module, and keeps a name a value once anything needs the value", () => {
  const imports = new ImportManager("/app/out/a.ts");
  imports.addImports(from("/app/src/b.ts", ["B", "C"], { isTypeOnly: true }));
  imports.addImports(from("../src/b.ts", ["B", "A"]));
  imports.addImports(from("/app/out/c.d.mts", ["D"], { isTypeOnly: true }));
  imports.addImports(
    from("/app/out/c.d.mts", ["Main"], { isTypeOnly: true, isDefaultImport: true }),
  );
  imports.addImports(from("node:path", ["path"], { isDefaultImport: true }));
  imports.addImports(from("node:path", ["join as glue"]));
  imports.addImports(from("polyfill", []));
  const lines = [
    'import path, { join as glue } from "node:path";',
    'import "polyfill";',
    'import { A, B, type C } from "../src/b.js";',
    'import type Main from "./c.mjs";',
    'import type { D } from "./c.mjs";',
  ];
  expect(printed(imports.getDeclarations())).toEqual(lines);
  expect(imports.toImportStatements()).toEqual(lines);
});

it("aliases a name that another import, or the file itself, has taken", () => {
  const imports = new ImportManager("/a.ts").reserve("Own");
  const names = [from("x", ["Item", "Own"]), from("y", ["Item"]), from("y", ["Item"])].flatMap(
    (context) => imports.addImports(context),
  );
  expect(names).toEqual(["Item", "Own2", "Item2", "Item2"]);
  expect(printed(imports.getDeclarations())).toEqual([
    'import { Item, Own as Own2 } from "x";',
    'import { Item as Item2 } from "y";',
  ]);
});

it("refuses a default import with more than one name", () => {
  expect(() =>
    new ImportManager("/a.ts").addImports(from("x", ["A", "B"], { isDefaultImport: true })),
  ).toThrow("exactly one name");
});

it("merges re-exports and aliases their clashes", () => {
  const exports = new ExportManager("/app/index.ts");
  exports.addExports({ pathToExportedModule: "/app/a.ts", exportNames: ["A", "T"], isType: true });
  exports.addExports({ pathToExportedModule: "/app/a.ts", exportNames: ["A"] });
  exports.addExports({
    pathToExportedModule: "/app/b.ts",
    exportNames: ["A"],
    isDefaultExport: true,
  });
  exports.addExports({ pathToExportedModule: "lib", exportNames: [] });
  const lines = [
    'export * from "lib";',
    'export { A, type T } from "./a.js";',
    'export { default as A2 } from "./b.js";',
  ];
  expect(printed(exports.getDeclarations())).toEqual(lines);
  expect(exports.toExportStatements()).toEqual(lines);
});
