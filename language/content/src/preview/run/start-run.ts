import { CommonTypesPlugin } from "@player-ui/common-types-plugin";
import { Player, type DataController, type NavigationFlowState } from "@player-ui/player";
import { ReferenceAssetsPlugin } from "@player-ui/reference-assets-plugin";
import type { JsonObject } from "../../load/json-value.js";
import { keyOf, type Place } from "./place.js";
import { resumePlugin, type Bookmark } from "./resume-plugin.js";

/** Flows can call each other in a circle without ever yielding, which would freeze the tab. */
const MAX_STEPS_WITHOUT_REST = 10_000;
const MAX_LOG_LINES = 20;

interface RunState {
  readonly place: Place;
  /** The current state, with its `ref` and `param` resolved. */
  readonly node?: NavigationFlowState | undefined;
  /** The `keyOf` each state entered so far. */
  readonly visited: ReadonlySet<string>;
  readonly data: unknown;
  /** Player's warnings and errors since the last view, each once. */
  readonly log: readonly string[];
  readonly ended?: boolean;
  readonly failure?: string;
  /** The last place where the flow came to rest: a view, an EXTERNAL state or its end. */
  readonly bookmark?: Bookmark | undefined;
}

export interface Run {
  readonly player: Player;
  state(): RunState;
  /** Calls `listener` on each change, until the function that it returns is called. */
  subscribe(listener: () => void): () => void;
  transition(name: string): void;
  setData(binding: string, value: unknown): void;
  fail(error: unknown): void;
}

const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

const waitsForUser = (node: NavigationFlowState | undefined): boolean =>
  node?.state_type === "VIEW" || node?.state_type === "EXTERNAL";

/** Starts a flow in Player and follows it: from the beginning, a bookmark, or a picked place. */
export function startRun(flow: JsonObject, bookmark?: Bookmark, picked?: Place): Run {
  const listeners = new Set<() => void>();
  const visited = new Set<string>();
  const calls = new Map<string, Place>();
  let state: RunState = { place: [], visited, data: flow.data ?? {}, log: [], bookmark };
  let model: DataController | undefined;
  let steps = 0;
  let moved = picked !== undefined || bookmark?.moved === true;

  function update(changes: Partial<RunState> = {}): void {
    state = { ...state, data: model?.get("") ?? state.data, ...changes };
    const { place, data, node, ended } = state;
    if (ended || waitsForUser(node)) {
      const typed: unknown = ended ? data : model?.get("", { includeInvalid: true });
      state = { ...state, bookmark: { flow, place, data, typed, moved } };
    }
    for (const listener of listeners) listener();
  }
  function log(...parts: unknown[]): void {
    const line = parts.map(messageOf).join(" ");
    if (!state.log.includes(line)) update({ log: [...state.log, line].slice(-MAX_LOG_LINES) });
  }
  const fail = (error: unknown): void => update({ failure: state.failure ?? messageOf(error) });

  const ignore = (): void => {};
  const player = new Player({
    plugins: [
      new ReferenceAssetsPlugin(),
      new CommonTypesPlugin(),
      resumePlugin(flow, bookmark, picked),
    ],
    logger: { trace: ignore, debug: ignore, info: ignore, warn: log, error: log },
  });
  player.hooks.dataController.tap("preview", (controller) => {
    model = controller;
    controller.hooks.onUpdate.tap("preview", () => update());
    controller.hooks.onDelete.tap("preview", () => update());
  });
  player.hooks.flowController.tap("preview", (controller) => {
    controller.hooks.flow.tap("preview", (instance) => {
      // Not the current place: Player starts a subflow twice when an ACTION leads to it.
      const callers = calls.get(instance.id) ?? [];
      instance.hooks.skipTransition.tap("preview", () => (state.failure ? true : undefined));
      instance.hooks.transition.tap("preview", (from, { name, value: node }) => {
        steps = waitsForUser(node) ? 0 : steps + 1;
        if (steps === MAX_STEPS_WITHOUT_REST) {
          fail(`The flow loops: it took ${steps} steps without showing a view.`);
        }
        const step = { flow: instance.id, state: name };
        visited.add(keyOf(step));
        const place = [...callers, step];
        if (node.state_type === "FLOW") calls.set(node.ref, place);
        const leaving = waitsForUser(from?.value);
        moved ||= leaving;
        update({ place, node, log: leaving ? [] : state.log });
      });
    });
  });
  player
    .start(structuredClone(flow))
    .then(({ endState }) => update({ node: endState, ended: true }), fail);

  return {
    player,
    state: () => state,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    transition(name) {
      const current = player.getState();
      if (current.status === "in-progress") current.controllers.flow.transition(name);
    },
    setData: (binding, value) => void model?.set([[binding, value]]),
    fail,
  };
}
