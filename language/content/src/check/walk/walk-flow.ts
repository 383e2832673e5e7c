import type { AssetTypes } from "../types/asset-types.js";
import { child, children, items, type Place } from "./place.js";
import { noRoles, type Roles } from "./roles.js";
import { walkNavigation } from "./walk-navigation.js";
import { walkValidations } from "./walk-validations.js";
import { walkView } from "./walk-view.js";

/** Visits each place of a flow once, and sorts it by what Player takes it for. */
export function walkFlow(root: Place, assets: AssetTypes | undefined): Roles {
  const roles = noRoles();
  for (const view of items(child(root, "views"))) walkView(view, roles, assets);
  walkNavigation(child(root, "navigation"), roles);
  for (const field of children(child(root, "schema")).flatMap(children)) {
    walkValidations(child(field, "validation"), roles);
  }
  return roles;
}
