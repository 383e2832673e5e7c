import fs from "node:fs";
import path from "node:path";
import type { Problem } from "flowsmith";
import { convertPathToPattern, globSync } from "tinyglobby";
import { readGenerated } from "../output/earlier-output.js";
import { isOwnCommon } from "../output/own-common.js";

/** The folder that a glob starts from, and the rest. What exists is never a pattern. */
function split(glob: string, cwd: string): [folder: string, rest: string] {
  const whole = path.resolve(cwd, glob);
  const stats = fs.statSync(whole, { throwIfNoEntry: false });
  if (stats?.isDirectory()) return [whole, "**/*"];
  if (stats) return [path.dirname(whole), convertPathToPattern(path.basename(whole))];
  const parts = glob.split(path.sep === "/" ? "/" : /[\\/]/);
  const folderOf = (end: number): string =>
    path.resolve(cwd, parts.slice(0, end).join("/") + (end > 0 ? "/" : ""));
  const first = parts.findIndex(
    (part, at) =>
      at === parts.length - 1 || (/[*?[{(]/.test(part) && !fs.existsSync(folderOf(at + 1))),
  );
  return [folderOf(first), parts.slice(first).join("/")];
}

function matches(glob: string, cwd: string): string[] {
  const [folder, rest] = split(glob, cwd);
  return globSync(rest, { cwd: folder, ignore: ["**/node_modules"] })
    .filter((file) => /\.[cm]?tsx?$/.test(file))
    .sort()
    .map((file) => path.resolve(folder, file));
}

/** The folders in which a new file could match. */
export function foldersOfGlobs(globs: readonly string[], cwd: string): string[] {
  return globs.filter((glob) => !glob.startsWith("!")).map((glob) => split(glob, cwd)[0]);
}

/** The TypeScript files that globs, files and folders name, without those that we wrote. */
export function findSources(
  globs: readonly string[],
  exclude: readonly string[],
  cwd: string,
): { files: string[]; problems: Problem[] } {
  const negated = globs.filter((glob) => glob.startsWith("!")).map((glob) => glob.slice(1));
  const excluded = new Set([...exclude, ...negated].flatMap((glob) => matches(glob, cwd)));
  const found = globs
    .filter((glob) => !glob.startsWith("!"))
    .map((glob) => ({ glob, files: matches(glob, cwd) }));
  return {
    files: [...new Set(found.flatMap(({ files }) => files))].filter(
      (file) => !excluded.has(file) && !readGenerated(file) && !isOwnCommon(file),
    ),
    problems: found
      .filter(({ files }) => files.length === 0)
      .map(({ glob }) => ({
        code: "no-sources",
        place: glob,
        message: "no TypeScript file matches this",
        fix: 'Check the path. Put a glob in quotes: "src/**/*.ts".',
      })),
  };
}
