import path from "node:path";
import { displayPath, readText } from "#toolkit";
import { FlowsmithError } from "flowsmith";
import { ts } from "ts-morph";
import { compilerPath } from "./packages.js";
import { placeIn } from "./place-of.js";

export interface Tsconfig {
  /** Absent when the project has none. */
  readonly file?: string;
  readonly options: ts.CompilerOptions;
  /** The files it includes. Listing them walks the project, so it is done only on demand. */
  fileNames(): readonly string[];
}

/** A file that is extended and is missing, or is a cycle. Unknown options are not our concern. */
const FATAL_CODES = new Set([5083, 6053, 18000]);

function parse(file: string, inputs: Set<string>, listFiles: boolean): ts.ParsedCommandLine {
  const readFile = (name: string): string => {
    inputs.add(path.resolve(name));
    return readText(name);
  };
  const text = readFile(file);
  const host = { ...ts.sys, readFile, ...(!listFiles && { readDirectory: () => [] }) };
  const json = ts.parseJsonText(file, text);
  const parsed = ts.parseJsonSourceFileConfigFileContent(json, host, path.dirname(file), {}, file);
  const fault = ts
    .getConfigFileParsingDiagnostics(parsed)
    .find(({ code }) => code < 2000 || FATAL_CODES.has(code));
  if (!fault) return parsed;
  throw new FlowsmithError({
    code: "invalid-tsconfig",
    place: fault.file ? placeIn(fault.file, fault.start ?? 0) : displayPath(file),
    message: ts.flattenDiagnosticMessageText(fault.messageText, " "),
    fix: "Correct the tsconfig, or name another with --tsconfig.",
  });
}

/** Reads a tsconfig. One that only lists `references` gives way to the one that includes `subject`. */
export function readTsconfig(
  file: string | undefined,
  subject: string,
  inputs: Set<string>,
): Tsconfig {
  if (!file) return { options: {}, fileNames: () => [] };
  const { options, projectReferences = [], raw } = parse(compilerPath(file), inputs, false);
  if (raw?.files?.length === 0 && !raw.include?.length) {
    const folder = `${compilerPath(path.dirname(subject))}/`;
    const projects = projectReferences
      .map((reference) => ts.resolveProjectReferencePath(reference))
      .filter((name) => ts.sys.fileExists(name))
      .map((name) => ({ name, ...parse(name, inputs, true) }));
    const owner =
      projects.find(({ fileNames }) => fileNames.includes(compilerPath(subject))) ??
      projects.find(({ fileNames }) => fileNames.some((name) => name.startsWith(folder)));
    if (owner)
      return { file: owner.name, options: owner.options, fileNames: () => owner.fileNames };
  }
  return { file, options, fileNames: () => parse(compilerPath(file), inputs, true).fileNames };
}

export function nearestTsconfig(folder: string): string | undefined {
  return ts.findConfigFile(compilerPath(folder), ts.sys.fileExists);
}
