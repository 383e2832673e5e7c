import type { Flow } from "@player-ui/types";
import type { Problem } from "../core/flowsmith-error.js";
import { isPlainObject, type Fields } from "../core/resolve-fields.js";

/** Each name in the navigation that leads nowhere. Names computed at run time are left alone. */
export function navigationProblems({ navigation }: Flow, viewIds: readonly unknown[]): Problem[] {
  const problems: Problem[] = [];
  const flows = objectsIn(navigation);
  const flowNames = new Set<unknown>(flows.map(([name]) => name));
  const views = new Set(viewIds);
  const hasComputedView = viewIds.some(isComputed);

  const checkFlow = (place: string, key: string, name: unknown): void => {
    if (flowNames.has(name)) return;
    problems.push({ code: "unknown-flow", ...nowhere(place, key, name, "flow", flowNames) });
  };
  checkFlow("navigation", "BEGIN", navigation.BEGIN);

  for (const [flowName, flow] of flows) {
    const flowPlace = `navigation › ${flowName}`;
    const states = objectsIn(flow).filter(([, state]) => "state_type" in state);
    const names = new Set<unknown>(states.map(([name]) => name));
    const checkState = (place: string, key: string, name: unknown): void => {
      if (names.has(name)) return;
      problems.push({ code: "unknown-state", ...nowhere(place, key, name, "state", names) });
    };
    const checkTransitions = (place: string, { transitions, errorTransitions }: Fields): void => {
      for (const table of [transitions, errorTransitions]) {
        for (const [on, target] of Object.entries(table ?? {})) {
          if (!isComputed(target)) checkState(place, `the transition "${on}"`, target);
        }
      }
    };

    checkState(flowPlace, "startState", flow.startState);
    checkTransitions(flowPlace, flow);
    for (const [name, state] of states) {
      const place = `${flowPlace} › ${name}`;
      const { state_type, ref } = state;
      checkTransitions(place, state);
      if (isComputed(ref)) continue;
      if (state_type === "FLOW") checkFlow(place, "ref", ref);
      if (state_type === "VIEW" && !hasComputedView && !views.has(ref)) {
        problems.push({ code: "unknown-view", ...nowhere(place, "ref", ref, "view", views) });
      }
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
  return typeof name === "string" && /{{|@\[/.test(name);
}

function nowhere(
  place: string,
  key: string,
  name: unknown,
  kind: string,
  known: ReadonlySet<unknown>,
): Omit<Problem, "code"> {
  return {
    place,
    message:
      name === undefined ? `${key} is missing` : `${key} names no ${kind}: "${String(name)}"`,
    fix: `Add that ${kind}${known.size ? `, or use one of: ${[...known].slice(0, 20).join(", ")}` : ""}.`,
  };
}
