import type { JsonObject } from "../../load/json-value.js";
import type { Survey } from "../survey.js";
import { child, children, type Place } from "../walk/place.js";

/** Whether Player resolves this name of a state or a view at run time. */
export function isResolvedLater(name: unknown): boolean {
  return typeof name === "string" && /\{\{|@\[/.test(name);
}

/** The targets of a state's, or a flow's, `transitions` and `errorTransitions`. */
export function exitsOf(owner: Place): Place[] {
  return ["transitions", "errorTransitions"].flatMap((key) => children(child(owner, key)));
}

/** The states of every flow, or those of one kind. */
export function statesOf({ flows }: Survey, kind?: string): Place<JsonObject>[] {
  return [...flows.values()]
    .flatMap(({ states }) => [...states.values()])
    .filter(({ value }) => kind === undefined || value.state_type === kind);
}
