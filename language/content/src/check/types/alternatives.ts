import type { TypeInfo } from "flowsmith/gen";

export type ObjectLike = Extract<TypeInfo, { kind: "object" | "intersection" }>;

export function isObjectLike(type: TypeInfo): type is ObjectLike {
  return type.kind === "object" || type.kind === "intersection";
}

/** The types that a type offers, through unions, references and the bounds of type parameters. */
export function alternatives(type: TypeInfo): TypeInfo[] {
  if (type.kind === "union") return type.types.flatMap(alternatives);
  if (type.kind === "reference" && type.target) return alternatives(type.target);
  const bound = type.kind === "generic" && (type.constraint ?? type.default);
  return bound ? alternatives(bound) : [type];
}

/** Whether a type says nothing that JSON could be checked against. */
export function isOpen(type: TypeInfo): boolean {
  if (isObjectLike(type)) return type.properties.length === 0 && !type.indexSignatures?.length;
  return ["any", "unknown", "generic", "reference"].includes(type.kind);
}

/** The values that an asset type allows as its `type`. None if it is no asset, or allows any. */
export function assetNames(type: TypeInfo): string[] {
  if (type.role !== "asset" || !isObjectLike(type)) return [];
  const tag = type.properties.find(({ name }) => name === "type");
  return (tag ? alternatives(tag.type) : []).flatMap((option) => {
    if (option.kind === "enum") return option.members.map(({ value }) => String(value));
    return option.kind === "literal" ? String(option.value) : [];
  });
}
