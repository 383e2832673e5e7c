import { asName, own } from "../../load/json-value.js";
import { warning, type Flaw } from "../flaw.js";
import { exitsOf, isResolvedLater } from "../model/navigation.js";
import type { Survey } from "../survey.js";
import { excerpt } from "../walk/excerpt.js";
import type { Place } from "../walk/place.js";
import type { NavigationFlow } from "../walk/roles.js";

/** The names that can be reached from `starts`. A target computed at run time may be any. */
function reach(starts: unknown[], next: (name: string) => unknown[]): (name: string) => boolean {
  const reached = new Set(starts.map(asName));
  for (const name of reached) {
    if (isResolvedLater(name)) return () => true;
    for (const target of next(name)) reached.add(asName(target));
  }
  return (name) => reached.has(name);
}

function* statesOffThePath({ place, states }: NavigationFlow): Iterable<Place> {
  const targets = (owner?: Place): unknown[] =>
    owner ? exitsOf(owner).map(({ value }) => value) : [];
  if (!states.has(asName(place.value.startState))) return;
  const isReached = reach([place.value.startState, ...targets(place)], (name) =>
    targets(states.get(name)),
  );
  for (const [name, state] of states) if (!isReached(name) && state.value.state_type) yield state;
}

/** Each flow and each state can be reached from `BEGIN`. */
export function* unreachableStates({ root, flows }: Survey): Iterable<Flaw> {
  const begin = own(root.value.navigation, "BEGIN");
  if (!flows.has(asName(begin))) return;
  const isEntered = reach([begin], (name) =>
    [...(flows.get(name)?.states.values() ?? [])]
      .filter(({ value }) => value.state_type === "FLOW")
      .map(({ value }) => value.ref),
  );
  for (const [name, flow] of flows) {
    for (const place of isEntered(name) ? statesOffThePath(flow) : [flow.place]) {
      const [kind, way] =
        place === flow.place ? ["flow", "a FLOW state for it"] : ["state", "a transition to it"];
      yield warning(place, {
        code: "unreachable-state",
        message: `nothing leads from the start to the ${kind} ${excerpt(place.key)}`,
        fix: `Add ${way}, or remove it.`,
      });
    }
  }
}
