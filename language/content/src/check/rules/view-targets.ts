import { asName, own } from "../../load/json-value.js";
import { didYouMean, error, warning, type Flaw } from "../flaw.js";
import { isResolvedLater, statesOf } from "../model/navigation.js";
import type { Survey } from "../survey.js";
import { excerpt } from "../walk/excerpt.js";
import { child } from "../walk/place.js";

/** Each VIEW state names a view, and each view is named by one. */
export function* viewTargets(survey: Survey): Iterable<Flaw> {
  const ids = survey.views.map((view) => child(view, "id"));
  const names = new Set(
    ids.filter(({ value }) => value !== undefined).map(({ value }) => asName(value)),
  );
  const refs = statesOf(survey, "VIEW").map((state) => child(state, "ref"));
  const hasComputedId = [...names].some(isResolvedLater);

  for (const ref of refs) {
    if (
      ref.value !== undefined &&
      (hasComputedId || isResolvedLater(ref.value) || names.has(asName(ref.value)))
    )
      continue;
    yield error(ref, {
      code: "unknown-view",
      message:
        ref.value === undefined
          ? 'this VIEW state has no "ref"'
          : `no view has the id ${excerpt(ref.value)}`,
      fix: didYouMean(
        survey.nearest(asName(ref.value), () => names),
        'Set "ref" to the id of an entry of "views".',
      ),
    });
  }

  if (survey.flows.size === 0 || refs.some(({ value }) => isResolvedLater(value))) return;
  const shown = new Set(refs.map(({ value }) => asName(value)));
  for (const id of ids) {
    if (shown.has(asName(id.value)) || isResolvedLater(id.value) || !own(id.parent?.value, "type"))
      continue;
    yield warning(id, {
      code: "unused-view",
      message:
        id.value === undefined
          ? "this view has no id, so no state can show it"
          : `no state shows the view ${excerpt(id.value)}`,
      fix: 'Give a VIEW state its id as "ref", or remove it.',
    });
  }
}
