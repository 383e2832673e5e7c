import { entriesOf, own } from "../../load/json-value.js";

/** A state of one of the navigation's flows. */
export interface Step {
  readonly flow: string;
  readonly state: string;
}

/** Where Player is: the FLOW states that it went in through, and then the current state. */
export type Place = readonly Step[];

export const keyOf = ({ flow, state }: Step): string => JSON.stringify([flow, state]);

export function stateAt(navigation: unknown, { flow, state }: Step): unknown {
  return own(own(navigation, flow), state);
}

/** The flow that a FLOW state runs. Other states run none. */
function calledFlow(state: unknown): unknown {
  return own(state, "state_type") === "FLOW" ? own(state, "ref") : undefined;
}

/**
 * A way to the last step of `wanted` in this navigation: the same way if it still holds, or else
 * the shortest. Nothing when that state is gone, or no flow leads to it.
 */
export function findPlace(navigation: unknown, wanted: Place): Place | undefined {
  const target = wanted.at(-1);
  if (!target || own(stateAt(navigation, target), "state_type") === undefined) return undefined;
  const begin = own(navigation, "BEGIN");
  const called = [begin, ...wanted.map((step) => calledFlow(stateAt(navigation, step)))];
  if (wanted.every(({ flow }, depth) => flow === called[depth])) return wanted;

  const ways = new Map<string, Place>([[String(begin), []]]);
  for (const [flow, way] of ways) {
    if (flow === target.flow) return [...way, target];
    for (const [state, node] of entriesOf(own(navigation, flow))) {
      const next = calledFlow(node);
      if (typeof next === "string" && !ways.has(next)) ways.set(next, [...way, { flow, state }]);
    }
  }
  return undefined;
}
