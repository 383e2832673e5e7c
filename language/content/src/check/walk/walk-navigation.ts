import type { JsonObject } from "../../load/json-value.js";
import { child, children, holdsObject, holdsString, within, type Place } from "./place.js";
import type { Roles } from "./roles.js";
import { walkExpressionField } from "./walk-expression-field.js";

const HOOKS = new Set<unknown>(["onStart", "onEnd"]);
const NOT_STATES = new Set<unknown>([...HOOKS, "transitions", "errorTransitions"]);

function walkText(place: Place, roles: Roles): void {
  if (holdsString(place)) roles.texts.push(place);
  for (const part of children(place)) walkText(part, roles);
}

function walkState(state: Place<JsonObject>, roles: Roles): void {
  const kind = state.value.state_type;
  for (const part of children(state)) {
    const { key } = part;
    const isResolved = key === "ref" || key === "param" || key === "transitions" || kind === "END";
    if (HOOKS.has(key)) walkExpressionField(part, roles);
    else if (key === "exp" && (kind === "ACTION" || kind === "ASYNC_ACTION")) {
      walkExpressionField(within(part, { async: kind === "ASYNC_ACTION" }), roles);
    } else if (isResolved) walkText(part, roles);
  }
}

export function walkNavigation(navigation: Place, roles: Roles): void {
  if (!holdsObject(navigation)) return;
  for (const place of children(navigation).filter(holdsObject)) {
    const states = children(place)
      .filter(holdsObject)
      .filter(({ key, value }) => !NOT_STATES.has(key) || "state_type" in value);
    const byName = new Map(states.map((state) => [String(state.key), state]));
    roles.flows.set(String(place.key), { place, states: byName });
    walkExpressionField(child(place, "onStart"), roles);
    walkExpressionField(child(place, "onEnd"), roles);
    for (const state of states) walkState(state, roles);
  }
}
