// What is listed in surface.json has been promised to users. Add to it with care; never take away.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { createProject, packageRoot } from "#testing";
import { buildSync } from "esbuild";
import ts from "typescript";
import { expect, test } from "vitest";

const read = (file: string) => JSON.parse(readFileSync(path.join(packageRoot, file), "utf8"));
const manifest = read("package.json");
const pinned = read("helpers/surface/surface.json");
const entries = Object.keys(manifest.exports)
  .filter((subpath) => subpath !== "./package.json")
  .map((subpath) => ({
    name: path.posix.join("flowsmith", subpath),
    ...manifest.exports[subpath],
  }));

test("the package has exactly the pinned entries and commands", () => {
  expect(entries.map(({ name }) => name)).toEqual(Object.keys(pinned.exports));
  expect(Object.keys(manifest.bin)).toEqual(Object.keys(pinned.commands));
});

test.each(entries)("$name exports exactly the pinned values and types", async (entry) => {
  const { values, types } = pinned.exports[entry.name];
  expect(Object.keys(await import(path.join(packageRoot, entry.import.default))).sort()).toEqual(
    values,
  );
  expect(Object.keys(createRequire(import.meta.url)(entry.name)).sort()).toEqual(values);

  const file = path.join(packageRoot, entry.require.types);
  const program = ts.createProgram([file], {
    module: ts.ModuleKind.NodeNext,
    noLib: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const declared = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(file)),
  );
  expect(declared.map(({ name }) => name).sort()).toEqual([...values, ...types].sort());
});

test.each(Object.keys(manifest.bin))("%s has exactly the pinned commands and flags", (program) => {
  const project = createProject();
  const listed = (section: string, ...command: string[]) => {
    const help = project.run(program, ...command, "--help").stdout;
    const body = new RegExp(`^${section}:\\n((?: .*\\n)+)`, "m").exec(help)?.[1] ?? "";
    return [...body.matchAll(/^ {2}(\S.*?)(?: {2}|$)/gm)].map(([, term]) => term);
  };
  const names = listed("Commands")
    .map((term) => term.split(" ")[0])
    .filter((name) => name !== "help");
  const flags = (name: string) =>
    listed("Options", name.split("|")[0]).filter((flag) => !flag.includes("--help"));
  expect(Object.fromEntries(names.map((name) => [name, flags(name)]))).toEqual(
    pinned.commands[program],
  );
});

test.each(["flowsmith", "flowsmith/reference-assets"])(
  "importing %s loads no other package",
  (name) => {
    const { metafile } = buildSync({
      stdin: { contents: `export * from "${name}";`, resolveDir: packageRoot },
      bundle: true,
      write: false,
      metafile: true,
      treeShaking: false,
    });
    const loaded = Object.keys(metafile.inputs).filter((file) => file !== "<stdin>");
    expect(loaded).not.toEqual([]);
    expect(loaded.filter((file) => !/\b(fluent|reference-assets)\/dist\/js\//.test(file))).toEqual(
      [],
    );
  },
);
