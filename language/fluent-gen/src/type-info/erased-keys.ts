import { ts } from "ts-morph";
import { withoutAlias } from "./project/list-exports.js";

/**
 * The named keys that a type lost without its author asking: on a type with an index signature,
 * `Omit` keeps the signature alone.
 */
export function erasedKeys(
  declarations: readonly ts.Declaration[],
  type: ts.Type,
  checker: ts.TypeChecker,
): string[] {
  if (!type.getStringIndexType()) return [];
  const erased = new Set<string>();
  const nodes = new Set<ts.Node>(declarations);
  for (const node of nodes) {
    const add = (part: ts.Node): void => void nodes.add(part);
    if (ts.isInterfaceDeclaration(node))
      node.heritageClauses?.forEach(({ types }) => types.forEach(add));
    else if (ts.isTypeAliasDeclaration(node) || ts.isParenthesizedTypeNode(node)) add(node.type);
    else if (ts.isIntersectionTypeNode(node)) node.types.forEach(add);
    else if (ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node)) {
      const found = checker.getSymbolAtLocation(
        "typeName" in node ? node.typeName : node.expression,
      );
      const symbol = found && withoutAlias(found, checker);
      const [from, keys] = (node.typeArguments ?? []).map((part) =>
        checker.getTypeFromTypeNode(part),
      );
      if (symbol?.name !== "Omit") {
        symbol?.declarations?.forEach(add);
        if (/^(Partial|Required|Readonly)$/.test(symbol?.name ?? ""))
          node.typeArguments?.forEach(add);
      } else if (from?.getStringIndexType() && keys) {
        for (const { name } of from.getProperties()) {
          const isMeant = checker.isTypeAssignableTo(checker.getStringLiteralType(name), keys);
          if (!isMeant && !type.getProperty(name)) erased.add(name);
        }
      }
    }
  }
  return [...erased];
}
