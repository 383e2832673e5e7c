import type { Problem } from "flowsmith";
import { ts } from "ts-morph";
import type { Compiler } from "./compiler.js";
import { isInstalled } from "./packages.js";
import { placeIn } from "./place-of.js";

/** The first fault of each file that does not read or parse, among a source and the user's files it imports. */
export function syntaxProblems(entry: string, program: ts.Program, compiler: Compiler): Problem[] {
  const files = new Set([entry]);
  for (const file of files) {
    for (const target of compiler.imports.get(file)?.values() ?? []) {
      if (target && !isInstalled(target)) files.add(target);
    }
  }
  return [...files].flatMap((name) => {
    const file = program.getSourceFile(name);
    if (!file) return compiler.unreadable.get(name) ?? [];
    // Later errors in a file mostly follow from its first.
    return program
      .getSyntacticDiagnostics(file)
      .slice(0, 1)
      .map(({ start, messageText }) => ({
        code: "syntax-error",
        place: placeIn(file, start),
        message: ts.flattenDiagnosticMessageText(messageText, " "),
        fix: "Correct the syntax, then run the command again.",
      }));
  });
}
