import { createProject } from "#testing";
import { expect, test } from "vitest";

test("the generator's commands work through flowsmith, with their flags and exit codes", () => {
  const project = createProject({ "types.ts": "export interface Note { text: string }" });
  const made = project.run("flowsmith", "generate", "./types.ts", "Note", "--no-format", "--json");
  expect(JSON.parse(made.stdout).builders).toEqual([
    { type: "Note", factory: "note", file: "note.builder.ts" },
  ]);
  expect(project.run("flowsmith", "scan", "--help").stdout).toContain("--ignore-private");
  expect(project.run("flowsmith", "gen", "--no-such-flag").status).toBe(2);
});
