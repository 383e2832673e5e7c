import { asName, own } from "../../load/json-value.js";
import { didYouMean, error, type Flaw } from "../flaw.js";
import { exitsOf, isResolvedLater } from "../model/navigation.js";
import type { Survey } from "../survey.js";
import { excerpt } from "../walk/excerpt.js";
import { child, children, type Place } from "../walk/place.js";

/** `startState` and each transition name a state of their own flow. */
export function* stateTargets(survey: Survey): Iterable<Flaw> {
  for (const [name, { place, states }] of survey.flows) {
    if (
      states.size === 0 &&
      !("startState" in place.value) &&
      name !== own(place.parent?.value, "BEGIN")
    )
      continue;
    const exits = [
      ...children(child(place, "errorTransitions")),
      ...[...states.values()].flatMap(exitsOf),
    ];
    const isFixed = ({ value, parent }: Place): boolean =>
      parent?.key !== "transitions" || !isResolvedLater(value);
    for (const target of [child(place, "startState"), ...exits.filter(isFixed)]) {
      if (target.value !== undefined && states.has(asName(target.value))) continue;
      const lack = target.value === undefined ? '"startState"' : `state ${excerpt(target.value)}`;
      yield error(target, {
        code: "unknown-state",
        message: `flow ${excerpt(name)} has no ${lack}`,
        fix: didYouMean(
          survey.nearest(asName(target.value), () => states.keys()),
          "Name a state of this flow, or add it.",
        ),
      });
    }
  }
}
