import { asName, isObject, own, type JsonObject } from "../../load/json-value.js";
import type { AssetTypes } from "../types/asset-types.js";
import { expectedItem, expectedProperty, roleOf, typesOfAsset } from "../types/expectations.js";
import { closestTypes } from "../types/fit.js";
import { conventionalRole } from "./conventions.js";
import { child, children, holdsObject, holdsString, items, within, type Place } from "./place.js";
import type { Expected, Roles } from "./roles.js";
import { walkExpressionField } from "./walk-expression-field.js";
import { walkValidations } from "./walk-validations.js";

function guarded<Value>(place: Place<Value>, condition: Place, choice: unknown): Place<Value> {
  return within(place, { guard: { outer: place.scope.guard, condition, choice } });
}

/** Walks one view as Player's parser does, and adds each of its places to `roles`. */
export function walkView(view: Place, roles: Roles, assets: AssetTypes | undefined): void {
  function walk(place: Place, expected: Expected): void {
    const { value } = place;
    const { types } = expected;
    const role = expected.role ?? (types && roleOf(types, value));
    const switchKey = ["dynamicSwitch", "staticSwitch"].find(
      (key) => own(value, key) !== undefined,
    );
    if (switchKey && holdsObject(place)) return walkSwitch(place, switchKey, { role, types });

    if (role === "slot" || role === "slots") {
      roles.slots.push({ place, list: role === "slots", declared: types !== undefined });
    } else if (types && !(role === "asset" && holdsObject(place))) {
      roles.typed.push({ place, types });
    }
    if (holdsString(place)) walkString(place, role);
    else if (holdsObject(place)) walkObject(place, { role, types });
    else for (const item of items(place)) walk(item, expectedItem({ role, types }, item.key));
  }

  function walkString(place: Place<string>, role: Expected["role"]): void {
    const name = typeof place.key === "number" ? place.parent?.key : place.key;
    if (role === "binding") roles.bindingFields.push({ place, rendered: true });
    else if (role === "expression")
      roles.expressionFields.push({ place, rendered: name !== "exp" });
    else if (name !== "exp") roles.texts.push(place);
  }

  function walkSwitch(place: Place<JsonObject>, key: string, expected: Expected): void {
    const cases = child(place, key);
    roles.switches.push({ place, cases, role: expected.role });
    for (const option of items(cases).filter(holdsObject)) {
      const condition = child(option, "case");
      walkExpressionField(condition, roles);
      walk(guarded(option, condition, place), expected.role === "slot" ? expected : {});
    }
  }

  function walkTemplates(list: Place, expectedOf: (key: string) => Expected): void {
    roles.templateLists.push(list);
    for (const template of items(list).filter(holdsObject)) {
      const data = child(template, "data");
      if (holdsString(data)) roles.bindingFields.push({ place: data, rendered: false });
      const templates = [...template.scope.templates, template];
      const item = within(child(template, "value"), { templates });
      if (item.value === undefined) continue;
      const output = expectedOf(asName(template.value.output));
      walk(item, expectedItem(output, 0));
    }
  }

  function walkObject(given: Place<JsonObject>, expected: Expected): void {
    const condition = child(given, "applicability");
    const place = condition.value === undefined ? given : guarded(given, condition, condition);
    const isAsset = expected.role === "asset";
    const isCase = /^(static|dynamic)Switch$/.test(String(place.parent?.key));
    const types = isAsset ? typesOfAsset(place.value, expected.types, assets) : expected.types;
    const owners = types && closestTypes(place.value, types);

    if (isAsset) roles.assets.push(place);
    else if (expected.role !== "slot") roles.objects.push(place);
    if (isAsset && types) roles.typed.push({ place, types });
    if (isAsset && assets)
      roles.typedAssets.push({ place, offered: expected.types ?? [], isDeclared: !!types });

    const expectedOf = (key: string): Expected => {
      const declared = owners && expectedProperty(owners, key);
      if (key === "asset" && isObject(place.value.asset)) return { role: "asset", types: declared };
      return declared
        ? { types: declared }
        : { role: conventionalRole(key, isAsset && place.value) };
    };
    for (const part of children(place)) {
      const key = String(part.key);
      if (key === "case" && isCase) continue;
      if (key === "template") walkTemplates(part, expectedOf);
      else if (key === "validation" && given.value === view.value) walkValidations(part, roles);
      else if (key === "applicability") {
        roles.applicabilities.push(part);
        walkExpressionField(part, roles);
      } else {
        const wanted = expectedOf(key);
        // On an asset or a modifier, these two names are a convention. Elsewhere, only a hint.
        const isHint =
          (wanted.role === "binding" || wanted.role === "expression") &&
          !isAsset &&
          place.parent?.key !== "modifiers";
        walk(isHint ? within(part, { guessed: true }) : part, wanted);
      }
    }
  }

  roles.views.push(view);
  if (holdsObject(view)) walk(within(view, { view }), { role: "asset" });
}
