import { spawn, spawnSync, type ChildProcessWithoutNullStreams } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** The folder of the root package.json. */
export const packageRoot = fileURLToPath(new URL("../..", import.meta.url));

type Files = Record<string, string | Uint8Array>;
type Program = "flowsmith" | "fluent-gen" | "node";

/** A user's project in a temporary folder. Paths are relative to it. */
export interface Project {
  readonly root: string;
  path(file: string): string;
  write(files: Files): void;
  read(file: string): string;
  /** The files under a folder, sorted. None when it does not exist. */
  list(folder: string): string[];
  run(
    program: Program,
    ...args: string[]
  ): { status: number | null; stdout: string; stderr: string };
  /** For commands that keep running. The caller ends the process. */
  start(program: Program, ...args: string[]): ChildProcessWithoutNullStreams;
}

/** The ways that editors save the same text. */
export const savedAs = {
  "with a BOM": (text: string) => Buffer.from(`\uFEFF${text}`),
  "with CRLF": (text: string) => Buffer.from(text.replaceAll("\n", "\r\n")),
  "in UTF-16 LE": (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "in UTF-16 BE": (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
};

const commands: Record<Program, string[]> = {
  flowsmith: [path.join(packageRoot, "language/content/dist/js/bin.mjs")],
  "fluent-gen": [path.join(packageRoot, "language/fluent-gen/dist/js/bin.mjs")],
  node: [],
};

const parent = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), "flowsmith-test-")));
process.on("exit", () => fs.rmSync(parent, { recursive: true, force: true }));

/**
 * Makes an ESM project with `flowsmith` and the named packages linked into it. Its path has a
 * space and a non-Latin letter, so every test also covers those.
 */
export function createProject(files: Files = {}, packages: string[] = []): Project {
  const root = fs.mkdtempSync(path.join(parent, "my λ "));
  const at = (file: string): string => path.join(root, file);
  const prepared = (file: string): string => {
    fs.mkdirSync(path.dirname(at(file)), { recursive: true });
    return at(file);
  };
  const options = { cwd: root, env: { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined } };
  const project: Project = {
    root,
    path: at,
    write(contents) {
      for (const [file, content] of Object.entries(contents))
        fs.writeFileSync(prepared(file), content);
    },
    read: (file) => fs.readFileSync(at(file), "utf8"),
    list: (folder) =>
      fs.existsSync(at(folder))
        ? fs
            .readdirSync(at(folder), { recursive: true, encoding: "utf8" })
            .filter((file) => fs.statSync(at(path.join(folder, file))).isFile())
            .sort()
        : [],
    run: (program, ...args) =>
      spawnSync(process.execPath, [...commands[program], ...args], {
        ...options,
        encoding: "utf8",
      }),
    start: (program, ...args) => spawn(process.execPath, [...commands[program], ...args], options),
  };
  fs.symlinkSync(packageRoot, prepared("node_modules/flowsmith"), "junction");
  for (const name of packages) {
    const installed = fs.realpathSync(path.join(packageRoot, "node_modules", name));
    fs.symlinkSync(installed, prepared(`node_modules/${name}`), "junction");
  }
  project.write({ "package.json": '{ "type": "module" }\n', ...files });
  return project;
}
