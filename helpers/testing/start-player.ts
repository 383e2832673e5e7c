import { CommonTypesPlugin } from "@player-ui/common-types-plugin";
import { Player, type Flow, type InProgressState, type PlayerPlugin } from "@player-ui/player";
import { ReferenceAssetsPlugin } from "@player-ui/reference-assets-plugin";

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- tests reach into resolved views freely
type Resolved = Record<string, any>;

export interface RunningFlow {
  readonly player: Player;
  /** Settles as the flow does: with its end state and data, or with its failure. */
  readonly ended: ReturnType<Player["start"]>;
  /** What Player logged as an error, such as a duplicate id. */
  readonly errors: string[];
  /** Player's controllers. Throws the flow's failure if it has failed. */
  controllers(): InProgressState["controllers"];
  /** The current view, resolved, once pending updates are through. */
  view(): Promise<Resolved>;
  /** The asset with this id in the current view, with its `set` or `run`. */
  asset(id: string): Promise<Resolved>;
}

function find(node: unknown, id: string): Resolved | undefined {
  if (typeof node !== "object" || node === null) return undefined;
  if ("id" in node && node.id === id) return node;
  return Object.values(node).reduce((found, child) => found ?? find(child, id), undefined);
}

/** Starts a flow in headless Player, sent through JSON as a real one is. */
export function startPlayer(flow: unknown, plugins: PlayerPlugin[] = []): RunningFlow {
  const errors: string[] = [];
  const ignore = (): void => {};
  const error = (...parts: unknown[]): void => void errors.push(parts.map(String).join(" "));
  const player = new Player({
    plugins: [new ReferenceAssetsPlugin(), new CommonTypesPlugin(), ...plugins],
    logger: { trace: ignore, debug: ignore, info: ignore, warn: ignore, error },
  });
  const content: Flow = JSON.parse(JSON.stringify(flow));
  const ended = player.start(content);
  ended.catch(ignore);

  const controllers: RunningFlow["controllers"] = () => {
    const state = player.getState();
    if (state.status === "in-progress") return state.controllers;
    throw state.status === "error" ? state.error : new Error(`The flow is ${state.status}.`);
  };
  const view: RunningFlow["view"] = async () => {
    await new Promise((resolve) => setImmediate(resolve));
    const resolved = controllers().view.currentView?.lastUpdate;
    if (!resolved) throw new Error("The flow shows no view.");
    return resolved;
  };
  const asset: RunningFlow["asset"] = async (id) => {
    const found = find(await view(), id);
    if (!found) throw new Error(`The current view has no asset "${id}".`);
    return found;
  };
  return { player, ended, errors, controllers, view, asset };
}
