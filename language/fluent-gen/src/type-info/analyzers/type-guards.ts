import { ts } from "ts-morph";
import { isLibraryNode } from "../project/library-files.js";

// The compiler tells its types apart by flags, and publishes guards for only some of them.

export function isObjectType(type: ts.Type): type is ts.ObjectType {
  return (type.flags & ts.TypeFlags.Object) !== 0;
}

export function isReference(type: ts.Type): type is ts.TypeReference {
  return isObjectType(type) && (type.objectFlags & ts.ObjectFlags.Reference) !== 0;
}

export function isTuple(type: ts.Type): type is ts.TupleTypeReference {
  return isReference(type) && (type.target.objectFlags & ts.ObjectFlags.Tuple) !== 0;
}

export function isTemplateLiteral(type: ts.Type): type is ts.TemplateLiteralType {
  return (type.flags & ts.TypeFlags.TemplateLiteral) !== 0;
}

export function typeArgumentsOf(type: ts.Type, checker: ts.TypeChecker): readonly ts.Type[] {
  return isReference(type) ? checker.getTypeArguments(type) : [];
}

/** The alias, interface, class or enum that a type is known by. */
export function namingSymbol(type: ts.Type): ts.Symbol | undefined {
  if (type.aliasSymbol) return type.aliasSymbol;
  // `typeof Class` and `typeof Enum` have the symbol of a type that they are not.
  if (isObjectType(type) && type.objectFlags & ts.ObjectFlags.Anonymous) return undefined;
  if (
    isReference(type) &&
    /^(Readonly)?Array$/.test(type.symbol?.name) &&
    type.symbol.declarations?.some(isLibraryNode)
  )
    return undefined;
  const { Interface, Class, Enum, EnumMember } = ts.SymbolFlags;
  return type.symbol?.flags & (Interface | Class | Enum | EnumMember) ? type.symbol : undefined;
}

/** The type arguments of the name that a type is known by. */
export function argumentsOf(type: ts.Type, checker: ts.TypeChecker): readonly ts.Type[] {
  if (type.aliasSymbol) return type.aliasTypeArguments ?? [];
  if (!isReference(type) || isTuple(type) || checker.isArrayType(type)) return [];
  return checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0);
}

/** `{ kind: "a" } & { kind: "b" }`, which the checker reduces to `never` only when it is used. */
export function isImpossible(type: ts.Type, checker: ts.TypeChecker): boolean {
  return type.isIntersection() && checker.isTypeAssignableTo(type, checker.getNeverType());
}
