import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Options } from "prettier";

/** A thread has to load Prettier again, which is worth it only for this many jobs. */
const JOBS_PER_THREAD = 2;

const WORKER = `
const { parentPort, workerData: { prettier, jobs } } = require("node:worker_threads");
const { format } = require(prettier);
Promise.all(jobs.map(({ text, options }) => format(text, options))).then((texts) => parentPort.postMessage(texts));`;

/**
 * Formats on every core. It gives nothing when there is too little to share, or when a thread
 * fails: the caller then formats by itself, and meets any fault with its file.
 */
export async function formatInParallel(
  jobs: readonly { text: string; options: Options }[],
): Promise<string[] | undefined> {
  const threads = Math.min(availableParallelism(), Math.floor(jobs.length / JOBS_PER_THREAD));
  if (threads < 2) return undefined;
  const prettier = createRequire(import.meta.url).resolve("prettier");
  const size = Math.ceil(jobs.length / threads);
  const shares = Array.from({ length: threads }, (_, at) => jobs.slice(at * size, (at + 1) * size));
  const run = (share: typeof jobs): Promise<string[]> =>
    new Promise((resolve, reject) => {
      const worker = new Worker(WORKER, { eval: true, workerData: { prettier, jobs: share } });
      worker.once("message", resolve).once("error", reject).once("exit", reject);
    });
  return Promise.all(shares.map(run)).then(
    (texts) => texts.flat(),
    () => undefined,
  );
}
