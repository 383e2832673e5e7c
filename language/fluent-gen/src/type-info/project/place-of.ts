import { displayPath } from "#toolkit";
import type { ts } from "ts-morph";

/** `file:line:col` of a position in a file. */
export function placeIn(file: ts.SourceFile, position: number): string {
  const { line, character } = file.getLineAndCharacterOfPosition(position);
  return `${displayPath(file.fileName)}:${line + 1}:${character + 1}`;
}

export function placeOf(node: ts.Node): string {
  return placeIn(node.getSourceFile(), node.getStart());
}
