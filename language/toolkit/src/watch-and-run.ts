import { reportFailure } from "./terminal.js";

/** Editors save in several steps: wait this long for the last one. */
const SETTLE_MS = 40;

/**
 * Calls `run` now, and again whenever a file or folder that it passed to `watch` changes. Runs
 * never overlap, and a failed one is reported without ending the watch. Resolves after the first
 * run, to a function that stops watching.
 */
export async function watchAndRun(
  run: (watch: (paths: Iterable<string>) => void) => Promise<void>,
): Promise<() => Promise<void>> {
  const { FSWatcher } = await import("chokidar");
  const watcher = new FSWatcher({
    ignoreInitial: true,
    ignored: /[\\/](node_modules|\.git)([\\/]|$)|\.flowsmith-.*\.tmp$/,
  });
  const watched = new Set<string>();
  const watch = (paths: Iterable<string>): void => {
    for (const file of paths) if (!watched.has(file) && watched.add(file)) watcher.add(file);
  };
  const runOnce = (): Promise<void> => run(watch).catch((error: unknown) => reportFailure(error));

  let timer: NodeJS.Timeout | undefined;
  let running = runOnce();
  watcher.on("error", (error) => reportFailure(error));
  watcher.on("all", () => {
    clearTimeout(timer);
    timer = setTimeout(() => (running = running.then(runOnce)), SETTLE_MS);
  });
  await running;
  return async () => {
    await watcher.close();
    clearTimeout(timer);
    await running;
  };
}
