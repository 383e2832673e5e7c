import { follow } from "./follow.js";
import type { IntersectionType, ObjectType, TypeInfo } from "./type-info.js";

export type ObjectLike = ObjectType | IntersectionType;

export function isObjectLike(type: TypeInfo): type is ObjectLike {
  return type.kind === "object" || type.kind === "intersection";
}

/** The members of a union, or any other type alone, with references followed. */
export function membersOf(type: TypeInfo): TypeInfo[] {
  const followed = follow(type);
  return followed.kind === "union" ? followed.types.map(follow) : [followed];
}
