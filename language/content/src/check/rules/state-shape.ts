import { asName, isObject } from "../../load/json-value.js";
import { didYouMean, error, type Flaw } from "../flaw.js";
import { statesOf } from "../model/navigation.js";
import type { Survey } from "../survey.js";
import { excerpt } from "../walk/excerpt.js";
import { child } from "../walk/place.js";

const KINDS = ["VIEW", "ACTION", "ASYNC_ACTION", "EXTERNAL", "FLOW", "END"];
/** Player leaves these by itself, so their transitions are always read. */
const PASSING = ["ACTION", "ASYNC_ACTION", "FLOW"];

/** A state has a kind that Player knows, and a way out unless it is the end. */
export function* stateShape(survey: Survey): Iterable<Flaw> {
  for (const state of statesOf(survey)) {
    const kind = asName(state.value.state_type);
    const name = excerpt(state.key);
    if (!KINDS.includes(kind)) {
      const isState = ["state_type", "ref", "transitions", "outcome"].some(
        (key) => key in state.value,
      );
      const problem = {
        code: "invalid-state",
        message: `state ${name} has no state_type that Player knows, so the flow stops there`,
        fix: didYouMean(
          survey.nearest(kind, () => KINDS),
          `Use one of ${KINDS.join(", ")}.`,
        ),
      };
      yield error(child(state, "state_type"), problem, isState);
    } else if (kind !== "END" && !isObject(state.value.transitions)) {
      const problem = {
        code: "invalid-state",
        message: `state ${name} has no transitions, so leaving it fails`,
        fix: 'Add "transitions": { "*": "NEXT_STATE" }.',
      };
      yield error(state, problem, PASSING.includes(kind));
    }
  }
}
