import { do_not_optimize, measure } from "mitata";

const ROUNDS = 7;

/**
 * Nanoseconds a call for each contender. They take turns, and each keeps its best median, so that
 * a busy machine slows none more than the others. Garbage collection is part of the time.
 */
export async function compare<Name extends string>(
  contenders: Record<Name, () => unknown>,
): Promise<Record<Name, number>> {
  const best: Record<string, number> = {};
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, run] of Object.entries<() => unknown>(contenders)) {
      const { p50 } = await measure(() => do_not_optimize(run()), {
        min_cpu_time: 1e8,
        min_samples: 3,
        gc: false,
      });
      best[name] = Math.min(best[name] ?? Infinity, p50);
    }
  }
  return best;
}

export function times(time: number, baseline: number): string {
  return `${(time / baseline).toFixed(2)}x`;
}
