// CPU time and memory of whole `fluent-gen` processes, beside a floor: a process that only loads the
// same source with ts-morph and prints the type of every exported property.
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";

const PACKAGES = {
  "@player-ui/types": "@player-ui/types@1.1.0",
  "@player-ui/reference-assets-plugin": "@player-ui/reference-assets-plugin@0.7.3",
  estree: "@types/estree@1.0.10",
  "vscode-languageserver-types": "vscode-languageserver-types@3.18.5",
  geojson: "@types/geojson@7946.0.16",
  "openapi-types": "openapi-types@12.1.3",
  "aws-lambda": "@types/aws-lambda@8.10.164",
};
const ROUNDS = 2;

const { resolve } = createRequire(import.meta.url);
const command = path.join(path.dirname(resolve("flowsmith/gen")), "bin.mjs");
const folder = fs.mkdtempSync(path.join(tmpdir(), "flowsmith-bench-"));
process.on("exit", () => fs.rmSync(folder, { recursive: true, force: true }));
const write = (file: string, text: string): void => fs.writeFileSync(path.join(folder, file), text);

write("package.json", '{ "type": "module" }');
write(
  "usage.cjs",
  `if (require("node:worker_threads").isMainThread)
    process.on("exit", () => require("node:fs").writeSync(3, JSON.stringify(process.resourceUsage())));`,
);
write(
  "floor.cjs",
  `const { Node, Project, ts } = require(${JSON.stringify(resolve("ts-morph"))});
  const compilerOptions = { lib: ["lib.es2022.d.ts"], types: [], strict: true, module: ts.ModuleKind.Preserve };
  const project = new Project({ compilerOptions });
  const found = ts.resolveModuleName(process.argv[2], process.cwd() + "/a.ts", compilerOptions, ts.sys);
  const lines = [];
  (function print(module) {
    for (const [node] of module.getExportedDeclarations().values()) {
      if (Node.isModuleDeclaration(node)) print(node);
      if (!Node.isInterfaceDeclaration(node) && !Node.isTypeAliasDeclaration(node)) continue;
      if (!node.getType().isObject() && !node.getType().isIntersection()) continue;
      for (const key of node.getType().getProperties()) lines.push(key.getTypeAtLocation(node).getText());
    }
  })(project.addSourceFileAtPath(found.resolvedModule.resolvedFileName));
  console.log(lines.join("\\n"));`,
);

interface Usage {
  seconds: number;
  megabytes: number;
}

function run(args: readonly string[]): Usage {
  fs.rmSync(path.join(folder, "out"), { recursive: true, force: true });
  const { status, output } = spawnSync(process.execPath, ["-r", "./usage.cjs", ...args], {
    cwd: folder,
    stdio: ["ignore", "ignore", "pipe", "pipe"],
  });
  if (status !== 0) throw new Error(`${args.join(" ")} failed: ${output[2]}`);
  const usage: NodeJS.ResourceUsage = JSON.parse(String(output[3]));
  return {
    seconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    megabytes: usage.maxRSS / 1024,
  };
}

/** Runs the contenders in turn, and keeps the quickest run of each. */
function race<Name extends string>(contenders: Record<Name, string[]>): (name: Name) => Usage {
  const runs = Array.from({ length: ROUNDS }, () => Object.entries<string[]>(contenders))
    .flat()
    .map(([name, args]) => ({ name, ...run(args) }));
  return (name) =>
    runs.filter((each) => each.name === name).reduce((a, b) => (a.seconds <= b.seconds ? a : b));
}

const generate = (source: string): string[] => [command, "generate", source, "--output", "out"];
const times = (a: Usage, b: Usage): string => `${(a.seconds / b.seconds).toFixed(2)}×`;

execFileSync(
  "npm",
  [
    "install",
    "--ignore-scripts",
    "--no-audit",
    "--no-fund",
    "--loglevel=error",
    ...Object.values(PACKAGES),
  ],
  { cwd: folder },
);
console.log("CPU time over the floor (targets: 1.5× with --no-format, 3× with Prettier)");
for (const source of Object.keys(PACKAGES)) {
  const best = race({
    floor: ["floor.cjs", source],
    bare: [...generate(source), "--no-format"],
    formatted: generate(source),
  });
  const floor = best("floor");
  console.log(
    `  ${source.padEnd(36)} floor ${floor.seconds.toFixed(2)} s, --no-format ${times(best("bare"), floor)}, Prettier ${times(best("formatted"), floor)}`,
  );
}

for (const count of [100, 1000, 10_000]) {
  const declare = (_: unknown, n: number): string => `/** Record ${n}. */
    export interface Record${n} { id: string; size?: number; state: "new" | "old"; tags: string[]; at?: Date;
      meta: { rank: number }; next?: Record${(n + 1) % count}; related: Record${(n * 7) % count}[] }`;
  write(`types-${count}.ts`, Array.from({ length: count }, declare).join("\n"));
}
const bare = (count: number): string[] => [...generate(`types-${count}.ts`), "--no-format"];
const scale = race({ small: bare(100), medium: bare(1000), large: bare(10_000) });
const formatted = run(generate("types-1000.ts"));
console.log("Ten times the types (target: at most 10× the time)");
console.log(
  `  100 to 1,000: ${times(scale("medium"), scale("small"))}; 1,000 to 10,000: ${times(scale("large"), scale("medium"))}`,
);
console.log("Peak memory for 1,000 types (target: under 1,024 MB)");
console.log(
  `  --no-format ${scale("medium").megabytes.toFixed(0)} MB, Prettier ${formatted.megabytes.toFixed(0)} MB`,
);
