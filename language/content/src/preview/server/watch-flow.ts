import { statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { reportFailure } from "#toolkit";
import type { AssetTypes } from "../../check/types/asset-types.js";
import type { Snapshot } from "../snapshot.js";
import { buildSnapshot } from "./build-snapshot.js";

const POLL_MS = 100;
/** Editors save in several steps: wait this long for the last one. */
const SETTLE_MS = 30;
/** A module or a package that does not exist yet has no path to look at, so the build is retried. */
const RETRY_MS = 1000;
/** How far a file's time can lag behind the clock, on the coarsest file systems. */
const LAG_MS = 2000;

/** When a file last changed, or 0 when it cannot be reached. */
function changedAt(file: string): number {
  try {
    return statSync(file).ctimeMs;
  } catch {
    return 0;
  }
}

/**
 * Builds a flow now and on every save, and passes on each result that differs from the last.
 * Resolves after the first build, to a function that stops watching.
 *
 * It polls. A flow's files are few, and a watcher's events miss the second of two quick saves and
 * the return of a removed file, which would leave the page stale while it says "Live".
 */
export async function watchFlow(
  absolute: string,
  assets: AssetTypes | undefined,
  onChange: (snapshot: Snapshot) => void,
): Promise<() => Promise<void>> {
  const times = new Map<string, number | undefined>([[absolute, undefined]]);
  let last = "";
  let retryAt = Infinity;
  let stopped = false;

  async function build(): Promise<void> {
    const started = Date.now();
    for (const file of times.keys()) times.set(file, changedAt(file));
    const { snapshot, inputs } = await buildSnapshot(absolute, assets);
    for (const file of [...inputs].filter((input) => !times.has(input))) {
      // A fresh file may have changed since the build read it.
      const time = changedAt(file);
      times.set(file, time < started - LAG_MS ? time : undefined);
    }
    const lacksImport = snapshot.findings.some(({ code }) => code === "unresolved-import");
    retryAt = lacksImport ? Date.now() + RETRY_MS : Infinity;
    const text = JSON.stringify(snapshot);
    if (text === last || stopped) return;
    last = text;
    onChange(snapshot);
  }

  async function poll(): Promise<void> {
    while (!stopped) {
      const stale = [...times].some(([file, time]) => changedAt(file) !== time);
      if (stale || Date.now() > retryAt) await sleep(SETTLE_MS).then(build).catch(reportFailure);
      await sleep(POLL_MS);
    }
  }

  await build().catch(reportFailure);
  const polling = poll();
  return () => {
    stopped = true;
    return polling;
  };
}
