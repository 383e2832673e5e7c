import { getOwn, isPlainObject, type Fields } from "../core/resolve-fields.js";
import { isBinding, isTaggedTemplateValue } from "../tags/tagged-value.js";
import { isListRole, isShape, membersOf, type Role, type SettledRole, type Shape } from "./role.js";
import { isSwitch } from "./switch.js";
import { isTemplate } from "./template.js";

/** The role that `value` plays: of a union, the member that it fits best. */
export function settleRole(role: Role | undefined, value: unknown): SettledRole {
  if (typeof role === "function") return settleRole(role(), value);
  if (typeof role !== "object" || !("anyOf" in role)) return role;
  const members = membersOf(role);
  const first = (...wanted: SettledRole[]): SettledRole => wanted.find((r) => members.includes(r));

  const isTagged = isTaggedTemplateValue(value);
  if (isTagged || typeof value === "string") {
    const path = isTagged && !isBinding(value) ? "expression" : "binding";
    return first(path, "expression", "value", "slot", "asset", "binding");
  }
  if (Array.isArray(value) || isTemplate(value)) {
    return members.find(isListRole) ?? first("expression") ?? members.find(isShape);
  }
  if (typeof value !== "object" && typeof value !== "function") return "value";
  if (isSwitch(value)) return first("slot") ?? members.find(isListRole);
  const shape = isPlainObject(value) && bestShape(members.filter(isShape), value);
  return shape || first("slot", "asset", "value");
}

/** Of the shapes that the object satisfies, the one that says most about it. */
function bestShape(shapes: readonly Shape[], value: Fields): Shape | undefined {
  const has = (key: string): boolean => getOwn(value, key) !== undefined;
  const score = ({ fixed = {}, fields = {} }: Shape): number =>
    Object.keys(fixed).length * 1000 + Object.keys(fields).filter(has).length;
  return shapes
    .filter(({ fixed = {} }) => Object.keys(fixed).every((key) => value[key] === fixed[key]))
    .filter(({ required = [] }) => required.every(has))
    .sort((a, b) => score(b) - score(a))[0];
}

/** The role of the item at `index` of an array whose role is `role`. */
export function itemRole(role: SettledRole, index: number): Role | undefined {
  if (isListRole(role)) return role[0];
  return isShape(role) ? (role.fields?.[index] ?? role.rest) : role;
}
