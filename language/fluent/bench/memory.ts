import assert from "node:assert/strict";
import { GCProfiler } from "node:v8";

export interface Memory {
  /** All that was allocated, garbage included. */
  readonly allocated: number;
  /** The most that the heap had grown at any moment. */
  readonly peak: number;
  /** What the result keeps alive. */
  readonly retained: number;
}

const heap = (): number => process.memoryUsage().heapUsed;

/** The bytes that one call of `make` takes. */
export function memoryOf(make: () => unknown): Memory {
  const profiler = new GCProfiler();
  gc?.();
  profiler.start();
  const start = heap();
  const kept = make();
  const end = heap();
  // The heap only grows between collections, so it is at its largest just before one.
  let [peak, freed] = [end, 0];
  for (const { beforeGC, afterGC } of profiler.stop().statistics) {
    peak = Math.max(peak, beforeGC.heapStatistics.usedHeapSize);
    freed += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  }
  gc?.();
  const retained = heap() - start;
  assert.ok(kept);
  return { allocated: end - start + freed, peak: peak - start, retained };
}
