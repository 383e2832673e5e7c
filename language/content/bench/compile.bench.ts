// The whole command, in a new process and into an empty folder each time. It keeps no cache.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";

const root = path.dirname(createRequire(import.meta.url).resolve("flowsmith/package.json"));
const bin = path.join(root, "language/content/dist/js/bin.mjs");
const project = fs.mkdtempSync(path.join(tmpdir(), "flowsmith-bench-"));

const source = (n: number): string => `
import { b, e, each, flow, truthy } from "flowsmith";
import { action, collection, info, input, text } from "flowsmith/reference-assets";
import { next } from "../parts.js";

const fields: readonly string[] = ["name", "email", "phone"];
const form = info()
  .withId("form")
  .withTitle("Form ${n}")
  .withPrimaryInfo(
    collection().withValues(fields.map((key) => input().withBinding(b\`user.\${key}\`).withLabel(key))),
  )
  .withActions([next()]);
const summary = info()
  .withId("summary")
  .withTitle(text().withValue(b\`user.name\`).withApplicability(truthy(b\`user.name\`)))
  .withPrimaryInfo(collection().withValues([each(b\`pets\`, (pet) => text().withValue(b\`\${pet}.name\`))]))
  .withActions([action().withExp(e\`\${b\`count\`} = \${b\`count\`} + ${n}\`).withLabel("Add"), next()]);

export default flow({ id: "flow-${n}", views: [form, summary], data: { count: 0, pets: [{ name: "Rex" }] } });
`;

function compile(pattern: string, expected: number): number {
  const output = fs.mkdtempSync(path.join(project, "out-"));
  const start = performance.now();
  execFileSync(process.execPath, [bin, "compile", pattern, "--output", output], { cwd: project });
  const took = performance.now() - start;
  if (fs.readdirSync(output).length !== expected) throw new Error("Some flows were not written.");
  return took;
}

try {
  for (const folder of ["flows", "node_modules"]) fs.mkdirSync(path.join(project, folder));
  fs.symlinkSync(root, path.join(project, "node_modules/flowsmith"), "junction");
  fs.writeFileSync(
    path.join(project, "parts.ts"),
    `import { action } from "flowsmith/reference-assets";
     export const next = () => action().withValue("next").withLabel("Next");`,
  );
  for (let n = 0; n < 200; n++) fs.writeFileSync(path.join(project, `flows/${n}.ts`), source(n));

  const rounds = Array.from({ length: 10 }, () => ({
    one: compile("flows/0.ts", 1),
    all: compile("flows/*.ts", 200),
  }));
  const one = Math.min(...rounds.map((round) => round.one));
  const all = Math.min(...rounds.map((round) => round.all));
  console.log(
    `compile: 1 flow ${one.toFixed(0)} ms, 200 flows ${all.toFixed(0)} ms, ${(all / one).toFixed(2)}x (target: at most 3x)`,
  );
} finally {
  fs.rmSync(project, { recursive: true });
}
