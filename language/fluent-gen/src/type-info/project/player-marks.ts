import path from "node:path";
import type { ts } from "ts-morph";
import { findManifest } from "./packages.js";

// To the checker, Player's `Binding` and `Expression` are only strings. Their declarations are read
// with a mark that changes no assignability, and the checker then carries that mark through every
// alias, generic and mapped type, which no walk of the syntax could do.
const ALIAS = /\btype (Binding|Expression) = ([^;\n]+)/g;
const MARK = /\(?string & \{ __player_(?:binding|expression)\?: (?:never|undefined);? \}\)?/g;

export function isPlayerFile(file: string): boolean {
  const name = findManifest(path.dirname(file))?.name;
  return name === "@player-ui/types" || name === "@player-ui/player";
}

export function withPlayerMarks(file: string, text: string): string {
  if (!/\btype (Binding|Expression) = string/.test(text) || !isPlayerFile(file)) return text;
  return text.replace(ALIAS, (_all, name: string, type: string) => {
    const marked = `(string & { __player_${name.toLowerCase()}?: never })`;
    return `type ${name} = ${type.replace(/\bstring\b/g, marked)}`;
  });
}

export function withoutPlayerMarks(text: string): string {
  return text.replace(MARK, "string");
}

/** The role that a part of an intersection marks, if it is a mark. */
export function markedRole(part: ts.Type): "binding" | "expression" | undefined {
  if (part.symbol?.name !== "__type") return undefined;
  if (part.getProperty("__player_binding")) return "binding";
  return part.getProperty("__player_expression") && "expression";
}
