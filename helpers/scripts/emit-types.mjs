// Type-checks the source of the package in the working folder, and writes dist/types.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { sealDeclarations } from "./seal-declarations.mjs";

const { options, fileNames, errors } = ts.parseJsonConfigFileContent(
  {
    extends: fileURLToPath(new URL("../../tsconfig.json", import.meta.url)),
    compilerOptions: {
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: "src",
      outDir: "dist/types",
    },
    include: ["src"],
    exclude: ["**/*.test.ts", "**/*.test-d.ts"],
  },
  ts.sys,
  process.cwd(),
);
const program = ts.createProgram(fileNames, options);
const diagnostics = [
  ...errors,
  ...ts.getPreEmitDiagnostics(program),
  ...program.emit().diagnostics,
];

// Declarations are CommonJS, which both module systems can import: one identity for each type.
writeFileSync("dist/types/index.d.mts", 'export * from "./index.js";\n');

if (diagnostics.length > 0) {
  console.error(
    ts.formatDiagnostics(
      ts.sortAndDeduplicateDiagnostics(diagnostics),
      ts.createCompilerHost(options),
    ),
  );
  process.exitCode = 1;
} else {
  await sealDeclarations("dist/types");
}
