import { reportFailure } from "./terminal.js";

/** Editors save in several steps: wait this long for the last one. */
const SETTLE_MS = 40;

/**
 * Calls `run` now, and again whenever a file or folder that it passed to `watch` changes. Runs
 * never overlap, and a failed one is reported without ending the watch. Resolves after the first
 * run, to a function that stops watching. A change counts only if its path `matters`.
 */
export async function watchAndRun(
  run: (watch: (paths: Iterable<string>) => void) => Promise<void>,
  matters: (path: string) => boolean = () => true,
): Promise<() => Promise<void>> {
  const { FSWatcher } = await import("chokidar");
  const watcher = new FSWatcher({
    alwaysStat: true,
    ignored: /[\\/](node_modules|\.git)([\\/]|$)|\.flowsmith-.*\.tmp$/,
  });
  const watched = new Set<string>();
  const watch = (paths: Iterable<string>): void => {
    for (const file of paths) if (!watched.has(file) && watched.add(file)) watcher.add(file);
  };
  let started = 0;
  const runOnce = (): Promise<void> => {
    started = Date.now();
    return run(watch).catch((error: unknown) => reportFailure(error));
  };

  let timer: NodeJS.Timeout | undefined;
  let running = runOnce();
  watcher.on("error", (error) => reportFailure(error));
  watcher.on("all", (event, path, stats) => {
    // Watching starts a moment after reading, so a file that is met then may have changed between.
    const isOld = event.startsWith("add") && (stats?.ctimeMs ?? Infinity) < started;
    if (isOld || !matters(path)) return;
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
