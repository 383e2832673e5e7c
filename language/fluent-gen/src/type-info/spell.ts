import { ts } from "ts-morph";
import { withoutAlias } from "./project/list-exports.js";
import type { OriginFinder } from "./resolvers/origin-finder.js";
import type { Spelling, TypeOrigin } from "./type-info.js";

/** How many unexported aliases deep their definitions are written out in place of their names. */
const MAX_INLINED = 4;

/** Between two nodes there are only keywords, punctuation, comments and space. */
function tidy(gap: string): string {
  return gap.replace(/\/\*[^]*?\*\/|\/\/.*/g, " ").replace(/\s+/g, " ");
}

/**
 * Repeats a type as it was written, on one line, with each name resolved to its origin. It gives
 * nothing when a part of the type has no name outside its own file.
 */
export function spell(
  root: ts.TypeNode,
  checker: ts.TypeChecker,
  originOf: OriginFinder,
): Spelling | undefined {
  const parts: (string | TypeOrigin)[] = [];
  let inlined = 0;

  function name(entity: ts.Node, hasArguments: boolean): boolean {
    const found = checker.getSymbolAtLocation(entity);
    const symbol = found && withoutAlias(found, checker);
    if (!symbol) return false;
    const origin = symbol.flags & ts.SymbolFlags.TypeParameter ? symbol.name : originOf(symbol);
    if (origin) return parts.push(origin) > 0;
    const alias = symbol.declarations?.find(ts.isTypeAliasDeclaration);
    if (alias && !alias.typeParameters && !hasArguments && inlined++ < MAX_INLINED) {
      const isWhole = entity.parent === root;
      parts.push(isWhole ? "" : "(");
      return write(alias.type) && parts.push(isWhole ? "" : ")") > 0;
    }
    // An enum's member, or a property after `typeof`.
    return (
      ts.isQualifiedName(entity) &&
      !alias &&
      name(entity.left, true) &&
      parts.push(`.${entity.right.text}`) > 0
    );
  }

  function list(
    nodes: readonly ts.Node[],
    open: string,
    separator: string,
    close: string,
  ): boolean {
    const written = nodes.every(
      (node, index) => parts.push(index ? separator : open) && write(node),
    );
    return written && parts.push(nodes.length > 0 ? close : "") > 0;
  }

  function write(node: ts.Node): boolean {
    if (ts.isThisTypeNode(node) || ts.isComputedPropertyName(node)) return false;
    if (ts.isUnionTypeNode(node)) return list(node.types, "", " | ", "");
    if (ts.isIntersectionTypeNode(node)) return list(node.types, "", " & ", "");
    if (ts.isTypeReferenceNode(node) || ts.isTypeQueryNode(node) || ts.isImportTypeNode(node)) {
      const isQuery = ts.isTypeQueryNode(node);
      if (isQuery || (ts.isImportTypeNode(node) && node.isTypeOf)) parts.push("typeof ");
      const entity = isQuery ? node.exprName : "typeName" in node ? node.typeName : node.qualifier;
      const given = node.typeArguments ?? [];
      return !!entity && name(entity, given.length > 0) && list(given, "<", ", ", ">");
    }
    const file = node.getSourceFile();
    if (node.kind <= ts.SyntaxKind.LastToken) return parts.push(node.getText(file)) > 0;
    let position = node.getStart(file);
    const failed = ts.forEachChild(node, (child) => {
      parts.push(tidy(file.text.slice(position, child.getStart(file))));
      position = child.end;
      return !write(child);
    });
    parts.push(tidy(file.text.slice(position, node.end)));
    // A line break may be all that ends a member.
    if (ts.isTypeElement(node) && !/[;,]/.test(file.text.charAt(node.end - 1))) parts.push(";");
    return !failed;
  }

  return write(root) ? parts : undefined;
}
