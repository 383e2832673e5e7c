import { isBuiltin } from "node:module";
import { nearestName } from "#toolkit";
import type { Problem } from "flowsmith";
import { ts } from "ts-morph";
import { placeOf } from "./place-of.js";

export function unresolvedImport(specifier: ts.StringLiteralLike): Problem {
  const { text } = specifier;
  return {
    code: "unresolved-import",
    place: placeOf(specifier),
    message: `cannot find the types of "${text}"`,
    fix: text.startsWith(".")
      ? "Check the path, and that it has the extension your module setting needs."
      : isBuiltin(text)
        ? "Install @types/node."
        : 'Install the package or its @types package, or map it under "paths" in the tsconfig.',
  };
}

/** The module that an import or a re-export names. */
export function specifierOf(node: ts.Node): ts.StringLiteralLike | undefined {
  let found: ts.Node | undefined;
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) found = node.moduleSpecifier;
  else if (ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference))
    found = node.moduleReference.expression;
  else if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument))
    found = node.argument.literal;
  return found && ts.isStringLiteralLike(found) ? found : undefined;
}

export function unresolvedName(name: ts.Node): Problem {
  return {
    code: "unresolved-name",
    place: placeOf(name),
    message: `cannot find the type "${name.getText()}"`,
    fix: 'Declare or import it. For a global, add its library to "lib" or "types" in the tsconfig.',
  };
}

/** Follows an import that leads nowhere to the link that is broken. */
export function brokenAlias(alias: ts.Symbol, checker: ts.TypeChecker): Problem | undefined {
  const chain = new Set([alias]);
  for (const link of chain) {
    const next = checker.getImmediateAliasedSymbol(link);
    if (next && next.flags & ts.SymbolFlags.Alias) chain.add(next);
  }
  const declaration = [...chain].at(-1)?.declarations?.[0];
  if (!declaration) return undefined;
  const statement = ts.findAncestor(declaration, (node) => specifierOf(node) !== undefined);
  const specifier = statement && specifierOf(statement);
  if (!specifier) return unresolvedName(declaration);
  const module = checker.getSymbolAtLocation(specifier);
  if (!module) return unresolvedImport(specifier);
  const name = ts.isImportOrExportSpecifier(declaration)
    ? (declaration.propertyName ?? declaration.name).text
    : "default";
  const others = checker.getExportsOfModule(module).map((symbol) => symbol.name);
  const near = nearestName(name, others);
  return {
    code: "unresolved-import",
    place: placeOf(declaration),
    message: `"${specifier.text}" does not export "${name}"`,
    fix:
      near && near !== name ? `Did you mean "${near}"?` : "Export it there, or correct the name.",
  };
}
