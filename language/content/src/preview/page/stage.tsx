import { useEffect, useRef, type ReactElement } from "react";
import type { Snapshot } from "../snapshot.js";
import { FindingList } from "./finding-list.js";
import { Screen } from "./screen.js";
import type { Session } from "./use-session.js";

interface StageProps {
  readonly session: Session | undefined;
  readonly snapshot: Snapshot | undefined;
  readonly offline: boolean;
  onRestart(): void;
}

/** The running flow, with what keeps it from being current above it and Player's log below. */
export function Stage({ session, snapshot, offline, onRestart }: StageProps): ReactElement {
  const { place = [], log = [], failure } = session?.run.state() ?? {};
  const trail = place
    .flatMap(({ flow, state }) => [flow, state])
    .slice(-6)
    .join(" › ");
  const errors = snapshot?.findings.filter(({ severity }) => severity === "error") ?? [];
  const unbuilt = snapshot !== undefined && !snapshot.flow;
  const body = useRef<HTMLDivElement>(null);
  const shown = useRef("");

  // The button that led on is gone, and would take the keyboard's focus with it.
  useEffect(() => {
    if (shown.current && document.activeElement === document.body) {
      body.current?.focus({ preventScroll: true });
    }
    body.current?.scrollTo(0, 0);
    shown.current = trail;
  }, [trail, unbuilt]);

  return (
    <main className="panel stage">
      <div className="panel-head">
        <h2>Player</h2>
        <code>{trail}</code>
      </div>
      <div className="panel-body" ref={body} tabIndex={-1}>
        {offline && (
          <p className="card notice warning">
            The preview has stopped. Run <code>flowsmith preview</code> again, and this page will
            follow.
          </p>
        )}
        {unbuilt && (
          <section className="card notice error" role="alert">
            <h3>The flow does not build</h3>
            <FindingList findings={errors} />
            {session && <p>Below is the last version that did.</p>}
          </section>
        )}
        {session && <Screen session={session} onRestart={onRestart} />}
        {failure !== undefined && !unbuilt && errors.length > 0 && (
          <section className="card notice">
            <h3>What the checks found</h3>
            <FindingList findings={errors} />
          </section>
        )}
        {log.length > 0 && failure === undefined && (
          <section className="card notice warning log" role="log">
            <h3>Player logged</h3>
            {log.map((line) => (
              <pre key={line}>{line}</pre>
            ))}
          </section>
        )}
      </div>
    </main>
  );
}
