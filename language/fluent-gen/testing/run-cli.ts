import { format } from "node:util";
import { strictestFlags, typeCheck, type Project } from "#testing";
import { createModuleLoader, runProgram } from "#toolkit";
import { expect, vi } from "vitest";
import { createGeneratorProgram } from "../src/cli/generator-program.js";

export interface CliRun {
  status: number;
  stdout: string;
  stderr: string;
}

/** Runs a `fluent-gen` command line in this process, so that the compiler loads only once. */
export async function runCli(project: Project, line: string, folder = "."): Promise<CliRun> {
  const run = { status: 0, stdout: "", stderr: "" };
  const spies = [
    vi.spyOn(console, "log").mockImplementation((...all) => (run.stdout += `${format(...all)}\n`)),
    vi
      .spyOn(console, "error")
      .mockImplementation((...all) => (run.stderr += `${format(...all)}\n`)),
    vi.spyOn(process.stderr, "write").mockImplementation((text) => !!(run.stderr += text)),
    // Each run would add a listener of its own.
    vi.spyOn(process.stdout, "on").mockReturnThis(),
  ];
  const before = process.cwd();
  process.chdir(project.path(folder));
  try {
    await runProgram(createGeneratorProgram(), ["node", "fluent-gen", ...line.split(" ")]);
    return { ...run, status: Number(process.exitCode ?? 0) };
  } finally {
    process.exitCode = undefined;
    process.chdir(before);
    for (const spy of spies) spy.mockRestore();
  }
}

/** As `runCli`, for a command that has to succeed. */
export async function succeeds(project: Project, line: string, folder?: string): Promise<CliRun> {
  const run = await runCli(project, line, folder);
  expect(run.status, run.stdout + run.stderr).toBe(0);
  return run;
}

/** The problems of a command that has to fail on its input. */
export async function errorsOf(
  project: Project,
  line: string,
  folder?: string,
): Promise<unknown[]> {
  const run = await runCli(project, `${line} --json`, folder);
  expect(run.status, run.stdout + run.stderr).toBe(1);
  return JSON.parse(run.stdout).errors;
}

/** Runs a module of the project, and gives its exports. */
export async function exportsOf(project: Project, file: string): Promise<Record<string, unknown>> {
  return { ...(await (await createModuleLoader(project.root)).load(project.path(file))) };
}

/** Compiles a module that uses builders under the strictest flags, runs it, and gives its default. */
export async function compileAndRun(project: Project, code: string, flags = {}): Promise<unknown> {
  project.write({ "use.ts": code });
  expect(typeCheck([project.path("use.ts")], { ...strictestFlags, ...flags })).toEqual([]);
  return (await exportsOf(project, "use.ts")).default;
}

/** The factories that an output folder's index exports, sorted. */
export async function factoriesIn(project: Project, folder: string): Promise<string[]> {
  const names = Object.keys(await exportsOf(project, `${folder}/index.ts`));
  return names.filter((name) => /^[a-z]/.test(name)).sort();
}

/** Every file under a folder, with its text. */
export function snapshot(project: Project, folder: string): Record<string, string> {
  return Object.fromEntries(
    project.list(folder).map((file) => [file, project.read(`${folder}/${file}`)]),
  );
}
