import { useEffect, useState } from "react";
import type { Snapshot } from "../snapshot.js";

/** The server's latest build, and whether the server has been lost since. */
export function useSnapshot(): { snapshot: Snapshot | undefined; offline: boolean } {
  const [snapshot, setSnapshot] = useState<Snapshot>();
  const [offline, setOffline] = useState(false);

  useEffect(() => {
    let events: EventSource | undefined;
    const connect = (): void => {
      events?.close();
      events = new EventSource("/events");
      events.onerror = () => setOffline(true);
      events.onmessage = ({ data }: MessageEvent<string>) => {
        setSnapshot(JSON.parse(data));
        setOffline(false);
      };
    };
    // A browser allows six connections to a host, so tabs in the background give theirs up.
    const follow = (): void => (document.hidden ? events?.close() : connect());
    connect();
    document.addEventListener("visibilitychange", follow);
    return () => {
      document.removeEventListener("visibilitychange", follow);
      events?.close();
    };
  }, []);

  return { snapshot, offline };
}
