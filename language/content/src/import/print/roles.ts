import type { Shape } from "flowsmith";
import { own } from "../../load/json-value.js";

type Role = NonNullable<Shape["rest"]>;

/** What a value may be by its declared type: one role, those of a union, or none if undeclared. */
export type Roles = readonly Exclude<Role, { anyOf: unknown } | (() => Role)>[];

const isList = (role: Role): role is readonly [Role] => Array.isArray(role);

function rolesOf(role: Role | undefined): Roles {
  if (role === undefined) return [];
  if (typeof role === "function") return rolesOf(role());
  return typeof role === "object" && "anyOf" in role ? role.anyOf.flatMap(rolesOf) : [role];
}

/** The shapes among `roles` whose constants `object` has. */
export function shapesOf(roles: Roles, object: unknown): Shape[] {
  return roles.flatMap((role) => {
    if (typeof role === "string" || isList(role)) return [];
    const fixed = Object.entries(role.fixed ?? {});
    return fixed.every(([key, value]) => own(object, key) === value) ? [role] : [];
  });
}

export function propertyRoles(shapes: readonly Shape[], key: string): Roles {
  return shapes.flatMap(({ fields = {}, rest }) =>
    rolesOf(Object.hasOwn(fields, key) ? fields[key] : rest),
  );
}

export function itemRoles(roles: Roles, index: number): Roles {
  return roles.flatMap((role) => {
    if (typeof role === "string") return role === "expression" ? [role] : [];
    return isList(role) ? rolesOf(role[0]) : propertyRoles([role], String(index));
  });
}

const CASES: Role = [{ fields: { case: "expression", asset: "asset" } }];
const HOOK: Role = { anyOf: ["expression", { fields: { exp: "expression" } }] };
const HOOKS = { onStart: HOOK, onEnd: HOOK };

/** What Player itself declares, which no builder lists. */
export const ANY_OBJECT: Shape = {
  fields: { applicability: "expression", staticSwitch: CASES, dynamicSwitch: CASES },
};
export const ANY_ASSET: Shape = {
  fields: { validation: [{ fields: { ref: "binding", exp: "expression", if: "expression" } }] },
};
export const NAVIGATION: Shape = {
  rest: {
    fields: { ...HOOKS, transitions: "value" },
    rest: { fields: { ...HOOKS, exp: "expression" }, rest: "value" },
  },
};
