import { entriesOf, isObject, own } from "../../load/json-value.js";
import { didYouMean, warning, type Flaw } from "../flaw.js";
import { groupBy } from "../model/group-by.js";
import { statesOf } from "../model/navigation.js";
import type { Survey } from "../survey.js";
import { isComputed } from "../syntax/scan-text.js";
import { excerpt } from "../walk/excerpt.js";
import { child, holdsString, type Place } from "../walk/place.js";

/** The values that leave each view or subflow: those of its actions, or its outcomes. */
function signalsOf(survey: Survey): Record<string, Map<unknown, Place<string>[]>> {
  const fixed = (places: Place[]): Place<string>[] =>
    places.filter(holdsString).filter(({ value }) => value && !isComputed(value));
  const actions = survey.assets.filter(({ value }) => value.type === "action");
  return {
    VIEW: groupBy(fixed(actions.map((action) => child(action, "value"))), ({ scope }) =>
      own(scope.view?.value, "id"),
    ),
    FLOW: groupBy(
      fixed(statesOf(survey, "END").map((end) => child(end, "outcome"))),
      ({ parent }) => parent?.parent?.key,
    ),
  };
}

/** An action's value, and a subflow's outcome, has a transition in the state that receives it. */
export function* missingTransitions(survey: Survey): Iterable<Flaw> {
  for (const [kind, signals] of Object.entries(signalsOf(survey))) {
    const closed = statesOf(survey, kind).filter(
      ({ value }) => isObject(value.transitions) && !value.transitions["*"],
    );
    for (const [ref, states] of groupBy(closed, ({ value }) => value.ref)) {
      for (const [value, places] of groupBy(signals.get(ref) ?? [], (place) => place.value)) {
        const state = states.find((one) => !own(one.value.transitions, value));
        if (!state) continue;
        const keys = (): string[] => entriesOf(state.value.transitions).map(([key]) => key);
        const problem = {
          code: "missing-transition",
          message: `state ${excerpt(state.key)} has no transition for ${excerpt(value)}, so the flow stays where it is`,
          fix: didYouMean(
            survey.nearest(value, keys),
            `Add ${excerpt(value)} or "*" to its transitions.`,
          ),
        };
        for (const place of places) yield warning(place, problem);
      }
    }
  }
}
