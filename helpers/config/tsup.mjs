// The tsup config of every package. It reads the package from the working folder:
//   src/index.ts           the library, as ESM and CommonJS
//   src/bin.ts             a command, as ESM
//   src/**/<name>.page.tsx a browser page, bundled whole as <name>.js and <name>.css
// The package's `dependencies` stay imports. Anything else that the source reaches is bundled.
import path from "node:path";
import { globSync } from "tinyglobby";
import { installedWithUs, stableNames, writeLicences } from "./bundled-packages.mjs";

const shared = { outDir: "dist/js", target: "es2022", silent: true, removeNodeProtocol: false };
const library = {
  ...shared,
  external: installedWithUs,
  outExtension: ({ format }) => ({ js: format === "esm" ? ".mjs" : ".cjs" }),
  shims: true,
  esbuildPlugins: [stableNames],
};
const pages = globSync("src/**/*.page.tsx").sort();

export default [
  {
    ...library,
    format: "esm",
    entry: globSync("src/{index,bin}.ts").sort(),
    esbuildPlugins: [stableNames, writeLicences("LICENSES.txt")],
  },
  { ...library, format: "cjs", entry: ["src/index.ts"] },
  ...pages.map((page) => ({
    ...shared,
    entry: { [path.basename(page, ".page.tsx")]: page },
    format: "iife",
    platform: "browser",
    minify: true,
    esbuildPlugins: [writeLicences(`${path.basename(page, ".page.tsx")}.LICENSES.txt`)],
    noExternal: [/./],
    env: { NODE_ENV: "production" },
    outExtension: () => ({ js: ".js" }),
  })),
];
