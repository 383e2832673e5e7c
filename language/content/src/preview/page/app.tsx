import { useEffect, type ReactElement } from "react";
import { Guard } from "./guard.js";
import { Inspector } from "./inspector.js";
import { Navigation } from "./navigation.js";
import { Stage } from "./stage.js";
import { useSession } from "./use-session.js";
import { useSnapshot } from "./use-snapshot.js";

export function App(): ReactElement {
  const { snapshot, offline } = useSnapshot();
  const { session, restart, goTo } = useSession(snapshot?.flow);

  useEffect(() => {
    if (snapshot) document.title = `${snapshot.file} · Flowsmith`;
  }, [snapshot]);

  const [tone, status] = offline
    ? ["warning", "Disconnected"]
    : !snapshot
      ? ["warning", "Building"]
      : snapshot.flow
        ? ["ok", "Live"]
        : ["error", "Build failed"];

  return (
    <div className="app">
      <header className="top">
        <img src="/icon.svg" alt="" width={26} height={26} />
        <strong>Flowsmith</strong>
        <code title={snapshot?.file}>{snapshot?.file}</code>
        <span className={`status ${tone}`} role="status">
          {status}
        </span>
        <button className="button" onClick={restart} disabled={!session}>
          <svg viewBox="0 0 16 16" aria-hidden>
            <path d="M2.5 8a5.5 5.5 0 1 0 1.8-4.1L2.5 5.6M2.5 2.2v3.4h3.4" />
          </svg>
          Restart
        </button>
      </header>
      <Guard area="stage" subject={session}>
        <Stage session={session} snapshot={snapshot} offline={offline} onRestart={restart} />
      </Guard>
      <Guard area="navigation" subject={session}>
        <Navigation session={session} onPick={goTo} />
      </Guard>
      <Inspector session={session} findings={snapshot?.findings ?? []} />
    </div>
  );
}
