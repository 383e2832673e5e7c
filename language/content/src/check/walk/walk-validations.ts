import { child, holdsObject, holdsString, items, type Place } from "./place.js";
import type { Roles } from "./roles.js";
import { walkExpressionField } from "./walk-expression-field.js";

/** Walks the `validation` list of a view or of a field of the schema. */
export function walkValidations(list: Place, roles: Roles): void {
  for (const validation of items(list).filter(holdsObject)) {
    roles.validations.push(validation);
    const at = (key: string): Place => child(validation, key);
    const ref = at("ref");
    if (list.scope.view && holdsString(ref))
      roles.bindingFields.push({ place: ref, rendered: false });
    for (const key of ["exp", "if", "ifNot"]) walkExpressionField(at(key), roles);
    roles.texts.push(...[at("message"), at("regex")].filter(holdsString));
  }
}
