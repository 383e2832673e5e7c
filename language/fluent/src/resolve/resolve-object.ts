import { FlowsmithError } from "../core/flowsmith-error.js";
import { builtName, missingProperties } from "../core/fluent-builder-base.js";
import { isFluentBuilder } from "../core/fluent-builder.js";
import { enterNested, leaveNested, locateError, nestingDepth } from "../core/nesting.js";
import { getOwn, isPlainObject, setOwn, type Fields } from "../core/resolve-fields.js";
import { indexToken } from "../tags/index-token.js";
import { isTaggedTemplateValue, spellAsValue } from "../tags/tagged-value.js";
import type { Layout } from "./layout.js";
import { placeIn, templateDepth, type Place } from "./place.js";
import { holdsTemplates, OwnedTemplates } from "./owned-templates.js";
import { looksLikeAsset, resolveValue } from "./resolve-value.js";
import type { Role } from "./role.js";
import { isSwitch } from "./switch.js";

/** The JSON for the properties of `builder`, or of a plain object. */
export function resolveObject(
  values: Fields,
  layout: Layout,
  place: Place,
  builder?: object,
): Fields {
  const { isAsset, hasId, roles, rest } = layout;
  let id = place.parentId;
  let current: string | undefined;
  let templates: OwnedTemplates | undefined;
  enterNested(values);
  try {
    if (isAsset && values.id != null) id = explicitId(values.id, id);
    const result: Fields = isAsset ? { id, type: layout.type } : hasId ? { id } : {};
    for (const [key, value] of layout.fixed) setOwn(result, key, value);

    for (const key in values) {
      let value = values[key];
      if (value === undefined || !Object.prototype.hasOwnProperty.call(values, key)) continue;
      const role = roles.get(key) ?? rest;
      current = key;
      if (typeof value === "object" || typeof value === "function") {
        if (role !== "value" && holdsTemplates(key, value)) {
          value = (templates ??= new OwnedTemplates(layout, id, place)).take(result, key, value);
        }
        if (key === "asset" && !hasId && resolveWrapped(result, value, role, place)) continue;
        value = resolveValue(value, role, placeIn(place, id + "-" + key, key));
      } else if (role !== undefined && role !== "binding" && role !== "expression") {
        const at = key === "asset" && !hasId ? place : placeIn(place, id + "-" + key, key);
        value = resolveValue(value, role, at);
      }
      if (value !== undefined) setOwn(result, key, value);
    }
    current = undefined;

    const finished = templates ? templates.finish(result) : result;
    for (const key of layout.required) {
      if (getOwn(finished, key) === undefined) throw missing(finished, layout, builder);
    }
    return finished;
  } catch (error) {
    // A wrapper is not written by the author, so it is no step of the path.
    const inner =
      current === undefined || current === "asset" ? error : locateError(error, current);
    throw nestingDepth() === 1 && isAsset ? locateError(inner, id) : inner;
  } finally {
    leaveNested();
  }
}

/** The `asset` of a wrapper or of a case stands in the place of its owner. */
function resolveWrapped(
  owner: Fields,
  value: unknown,
  role: Role | undefined,
  place: Place,
): boolean {
  const isAsset = role === "asset" || isFluentBuilder(value) || (!role && mayBeAsset(value));
  if (!isAsset || role === "slot") return false;
  // A switch replaces the wrapper, never the asset in it.
  if (isSwitch(value)) Object.assign(owner, resolveValue(value, "slot", place));
  else owner.asset = resolveValue(value, "asset", place);
  return true;
}

function mayBeAsset(value: unknown): boolean {
  if (isTaggedTemplateValue(value)) return false;
  return typeof value === "function" || (isPlainObject(value) && looksLikeAsset(value));
}

function explicitId(given: unknown, positional: string): string {
  const id = isTaggedTemplateValue(given) ? spellAsValue(given) : String(given);
  const depth = templateDepth(positional);
  if (!depth || templateDepth(id) >= depth) return id;
  const tokens = Array.from({ length: depth }, (_, level) => indexToken(level));
  const lacking = tokens.filter((token) => !id.includes(token));
  throw new FlowsmithError({
    code: "repeated-id",
    message: `every pass of the template would repeat the id "${id}"`,
    fix: `Write "${[id, ...lacking].join("-")}", or leave the id out.`,
  });
}

function missing(result: Fields, layout: Layout, builder: object | undefined): FlowsmithError {
  const { isAsset, required, roles, shape } = layout;
  const name = isAsset ? result.type : builder && builtName(builder);
  return missingProperties(
    String(name ?? "the object"),
    required
      .filter((key) => getOwn(result, key) === undefined)
      .map((key) => [
        key,
        String(
          getOwn(shape.setters ?? {}, key) ??
            (builder ? `with${key.charAt(0).toUpperCase()}${key.slice(1)}` : ""),
        ),
        roles.get(key) === "binding" ? "b`path.to.data`" : "…",
      ]),
  );
}
