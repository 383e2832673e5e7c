import { isObjectLike, membersOf } from "./members-of.js";
import type { TypeInfo } from "./type-info.js";

const DEPENDS = "its shape depends on its type arguments";

/** Why no builder can make a value of the type; nothing when one can, or can for a union's member. */
export function whyUnbuildable(type: TypeInfo, declaration?: string): string | undefined {
  switch (type.kind) {
    case "object":
    case "intersection": {
      const isEmpty = type.properties.length + (type.indexSignatures?.length ?? 0) === 0;
      const isGeneric =
        declaration === "type" && type.typeArguments?.some(({ kind }) => kind === "generic");
      if (isEmpty && isGeneric) return DEPENDS;
      const has = (key: string): boolean => type.properties.some(({ name }) => name === key);
      const isCollection = type.opaque && has("forEach") && (has("length") || has("size"));
      return isCollection ? "it extends a collection, such as Array or Map" : undefined;
    }
    case "union":
      return membersOf(type).some((member) => isObjectLike(member) && !whyUnbuildable(member))
        ? undefined
        : "it is a union with no object in it";
    case "reference":
      return type.reason === "class" ? "it is a class" : "it is a library type";
    case "generic":
      return DEPENDS;
    case "any":
    case "unknown":
    case "never":
      return `it is ${type.kind}`;
    case "array":
    case "enum":
      return `it is an ${type.kind}`;
    default:
      return `it is a ${type.kind}`;
  }
}
