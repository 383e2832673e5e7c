// The tsup config of every package. It reads the package from the working folder:
//   src/index.ts           the library, as ESM and CommonJS
//   src/bin.ts             a command, as ESM
//   src/**/<name>.page.tsx a browser page, bundled whole as <name>.js and <name>.css
// The package's `dependencies` stay imports. Anything else that the source reaches is bundled.
import { readFileSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { stableNames, writeLicences } from "./bundled-packages.mjs";

const manifest = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
const shared = { outDir: "dist/js", target: "es2022", silent: true, removeNodeProtocol: false };
const library = {
  ...shared,
  external: [...Object.keys(manifest.dependencies), manifest.name, /^#/],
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
