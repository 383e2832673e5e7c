// The vitest config of every package. It reads the package from the working folder.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { globSync } from "tinyglobby";

const fromRoot = (file) => fileURLToPath(new URL(`../../${file}`, import.meta.url));
const scratch = mkdtempSync(path.join(tmpdir(), "flowsmith-vitest-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

// A type test that its tsconfig leaves out passes unseen, so this one lists them by name.
const typeTests = globSync("**/*.test-d.ts", { absolute: true, ignore: ["**/node_modules"] });
const tsconfig = path.join(scratch, "tsconfig.json");
writeFileSync(
  tsconfig,
  JSON.stringify({
    extends: fromRoot("tsconfig.json"),
    compilerOptions: { noUnusedLocals: false, typeRoots: [fromRoot("node_modules/@types")] },
    files: typeTests,
    include: [],
  }),
);

export default {
  cacheDir: scratch,
  resolve: { alias: { "#testing": fromRoot("helpers/testing/index.ts") } },
  test: {
    include: ["**/*.test.ts"],
    exclude: ["**/node_modules", "**/dist", "**/fixtures"],
    // Built packages load as users load them, not through Vite.
    server: { deps: { external: [/\/dist\//] } },
    // A guard against hangs only: speed is for benchmarks to show.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    pool: "forks",
    isolate: false,
    maxWorkers: 2,
    typecheck: {
      enabled: typeTests.length > 0,
      tsconfig,
      checker: fromRoot("node_modules/typescript/bin/tsc"),
    },
  },
};
