import { isObject } from "../../load/json-value.js";
import { error, type Flaw } from "../flaw.js";
import type { Survey } from "../survey.js";
import { excerpt } from "../walk/excerpt.js";
import { child, type Place } from "../walk/place.js";

/** The parts of a flow that Player reads without looking. */
export function* flowShape({ root, views }: Survey): Iterable<Flaw> {
  const invalid = (at: Place, message: string, fix: string): Flaw =>
    error(at, { code: "invalid-flow", message, fix });
  if (!isObject(root.value.navigation)) {
    const fix = 'Add "navigation": { "BEGIN": "MAIN", "MAIN": { "startState": … } }.';
    yield invalid(child(root, "navigation"), "the flow has no navigation", fix);
  }
  if (root.value.views && !Array.isArray(root.value.views)) {
    yield invalid(child(root, "views"), '"views" is not an array', "Put the views in an array.");
  }
  for (const view of views.filter(({ value }) => !isObject(value))) {
    yield invalid(
      view,
      `${excerpt(view.value)} is not a view`,
      'A view is an object with "id" and "type".',
    );
  }
}
