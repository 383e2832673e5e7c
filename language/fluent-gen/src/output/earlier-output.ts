import fs from "node:fs";
import path from "node:path";
import { readText } from "#toolkit";
import { isGenerated } from "../print/generated-header.js";
import { recordsIn, type BuilderRecord } from "./builder-record.js";

/** The text of a file that we generated. Nothing for any other, or for one that cannot be read. */
export function readGenerated(file: string): string | undefined {
  try {
    const text = readText(file);
    return isGenerated(text) ? text : undefined;
  } catch {
    return undefined;
  }
}

function modulesIn(folder: string): string[] {
  try {
    const names = fs.readdirSync(folder).filter((name) => /\.m?ts$/.test(name));
    return names.sort().map((name) => path.join(folder, name));
  } catch {
    // Writing reports a folder that cannot be used, and makes one that is missing.
    return [];
  }
}

/** The builders that earlier runs left in a folder, and those elsewhere that its index exports. */
export function earlierBuilders(folder: string): BuilderRecord[] {
  const index = readGenerated(path.join(folder, "index.ts")) ?? "";
  const exported = [...index.matchAll(/from ["'](\..*?)(?:\.(m?)[jt]s)?["']/g)].map(
    ([, name, esm = ""]) => path.resolve(folder, `${name}.${esm}ts`),
  );
  return [...new Set([...modulesIn(folder), ...exported])].flatMap((file) =>
    recordsIn(file, readGenerated(file) ?? ""),
  );
}
