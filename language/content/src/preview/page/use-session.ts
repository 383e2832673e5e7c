import { useEffect, useReducer, useRef, useState, type ComponentType } from "react";
import type { JsonObject } from "../../load/json-value.js";
import type { Place } from "../run/place.js";
import type { Bookmark } from "../run/resume-plugin.js";
import { startRun, type Run } from "../run/start-run.js";
import { createPlayerView } from "./assets/create-player-view.js";

/** One run of one version of the flow. */
export interface Session {
  readonly flow: JsonObject;
  readonly run: Run;
  readonly View: ComponentType;
}

export interface Controls {
  /** It outlasts a failed build, so that the author keeps their place. */
  readonly session: Session | undefined;
  restart(): void;
  goTo(place: Place): void;
}

/** Runs the latest flow that could be built, and renders again as the run goes on. */
export function useSession(flow: JsonObject | undefined): Controls {
  const [session, setSession] = useState<Session>();
  const latest = useRef<Session>();
  const [, render] = useReducer((renders: number) => renders + 1, 0);

  function start(next: JsonObject, bookmark?: Bookmark, target?: Place): void {
    const run = startRun(next, bookmark, target);
    run.subscribe(render);
    latest.current = { flow: next, run, View: createPlayerView(run.player) };
    setSession(latest.current);
  }

  useEffect(() => {
    if (!flow || JSON.stringify(flow) === JSON.stringify(latest.current?.flow)) return;
    start(flow, latest.current?.run.state().bookmark);
  }, [flow]);

  // Player lets some failures escape: those of a transition on a click, and those of a subflow.
  useEffect(() => {
    const fail = (event: ErrorEvent | PromiseRejectionEvent): void => {
      event.preventDefault();
      latest.current?.run.fail("reason" in event ? event.reason : (event.error ?? event.message));
    };
    addEventListener("error", fail);
    addEventListener("unhandledrejection", fail);
    return () => {
      removeEventListener("error", fail);
      removeEventListener("unhandledrejection", fail);
    };
  }, []);

  return {
    session,
    restart: () => session && start(session.flow),
    goTo: (place) => session && start(session.flow, session.run.state().bookmark, place),
  };
}
