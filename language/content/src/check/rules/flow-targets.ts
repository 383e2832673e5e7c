import { asName } from "../../load/json-value.js";
import { didYouMean, error, type Flaw } from "../flaw.js";
import { isResolvedLater, statesOf } from "../model/navigation.js";
import type { Survey } from "../survey.js";
import { excerpt } from "../walk/excerpt.js";
import { child, holdsObject } from "../walk/place.js";

/** `BEGIN` and each FLOW state name a flow of the navigation. */
export function* flowTargets(survey: Survey): Iterable<Flaw> {
  const navigation = child(survey.root, "navigation");
  if (!holdsObject(navigation)) return;
  const refs = statesOf(survey, "FLOW").map((state) => child(state, "ref"));
  for (const ref of [
    child(navigation, "BEGIN"),
    ...refs.filter(({ value }) => !isResolvedLater(value)),
  ]) {
    if (ref.value !== undefined && survey.flows.has(asName(ref.value))) continue;
    yield error(ref, {
      code: "unknown-flow",
      message:
        ref.value === undefined
          ? `"${ref.key}" is missing`
          : `the navigation has no flow ${excerpt(ref.value)}`,
      fix: didYouMean(
        survey.nearest(asName(ref.value), () => survey.flows.keys()),
        `Set "${ref.key}" to the name of a flow of the navigation.`,
      ),
    });
  }
}
