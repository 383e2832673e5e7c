import type { Flow } from "@player-ui/types";
import type { Problem } from "../core/flowsmith-error.js";
import { isPlainObject, type Fields } from "../core/resolve-fields.js";

type Names = readonly unknown[];

/** Each name in the navigation that leads nowhere. Names computed at run time are left alone. */
export function navigationProblems({ navigation }: Flow, viewIds: Names): Problem[] {
  const problems: Problem[] = [];
  const check = ({ code }: { code: string }, place: string, name: unknown, known: Names): void => {
    if (known.includes(name) || isComputed(name)) return;
    const kind = code.replace("unknown-", "");
    problems.push({
      code,
      place: `navigation › ${place}`,
      message: name === undefined ? "it is missing" : `no ${kind} is called "${name}"`,
      fix: `Add that ${kind}, or use one of: ${known.slice(0, 20).join(", ")}`,
    });
  };
  const flows = objectsIn(navigation);
  const checkFlow = (place: string, name: unknown): void =>
    check(
      { code: "unknown-flow" },
      place,
      name,
      flows.map(([key]) => key),
    );

  checkFlow("BEGIN", navigation.BEGIN);
  for (const [flowName, flow] of flows) {
    const states = objectsIn(flow).filter(([, state]) => state.state_type);
    const names = states.map(([key]) => key);
    const checkState = (place: string, name: unknown): void =>
      check({ code: "unknown-state" }, `${flowName} › ${place}`, name, names);
    const checkTransitions = (place: string, owner: Fields): void => {
      for (const table of ["transitions", "errorTransitions"]) {
        for (const [on, target] of Object.entries(owner[table] ?? {})) {
          checkState(`${place}${table} › ${on}`, target);
        }
      }
    };

    checkState("startState", flow.startState);
    checkTransitions("", flow);
    for (const [name, state] of states) {
      const place = `${flowName} › ${name} › ref`;
      if (state.state_type === "FLOW") checkFlow(place, state.ref);
      if (state.state_type === "VIEW" && !viewIds.some(isComputed)) {
        check({ code: "unknown-view" }, place, state.ref, viewIds);
      }
      checkTransitions(`${name} › `, state);
    }
  }
  return problems;
}

function objectsIn(owner: Fields): [string, Fields][] {
  return Object.entries(owner).filter((entry): entry is [string, Fields] =>
    isPlainObject(entry[1]),
  );
}

function isComputed(name: unknown): boolean {
  return /{{|@\[/.test(`${name}`);
}
