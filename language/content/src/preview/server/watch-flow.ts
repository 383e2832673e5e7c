import { watchAndRun } from "#toolkit";
import type { AssetTypes } from "../../check/types/asset-types.js";
import type { Snapshot } from "../snapshot.js";
import { buildSnapshot } from "./build-snapshot.js";

const RETRY_MS = 1000;

/**
 * Builds a flow now and on every save, and passes on each result that differs from the last.
 * Resolves after the first build, to a function that stops watching.
 */
export async function watchFlow(
  absolute: string,
  assets: AssetTypes | undefined,
  onChange: (snapshot: Snapshot) => void,
): Promise<() => Promise<void>> {
  let last = "";
  let retry: NodeJS.Timeout | undefined;
  let queue = Promise.resolve();
  let stopped = false;

  const stopWatching = await watchAndRun((watch) => {
    const build = async (): Promise<void> => {
      clearTimeout(retry);
      watch([absolute]);
      const { snapshot, inputs } = await buildSnapshot(absolute, assets);
      if (stopped) return;
      watch(inputs);
      // A module or a package that does not exist yet has no path to watch.
      if (snapshot.findings.some(({ code }) => code === "unresolved-import")) {
        retry = setTimeout(enqueue, RETRY_MS);
      }
      const text = JSON.stringify(snapshot);
      if (text === last) return;
      last = text;
      onChange(snapshot);
    };
    const enqueue = (): Promise<void> => (queue = queue.then(build, build));
    return enqueue();
  });

  return async () => {
    stopped = true;
    clearTimeout(retry);
    await stopWatching();
  };
}
