// Runs ../server.ts. Node 20 cannot load TypeScript, so it is bundled in memory first.
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";
import { buildSync } from "esbuild";

const filename = fileURLToPath(new URL("../server.ts", import.meta.url));
const { outputFiles } = buildSync({
  entryPoints: [filename],
  bundle: true,
  platform: "node",
  packages: "external",
  write: false,
});
compileFunction(outputFiles[0].text, ["require"], { filename })(createRequire(filename));
