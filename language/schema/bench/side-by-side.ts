/** Runs a loop of `count` calls. */
type Loop = (count: number) => unknown;

const count = 200_000;

/** Prints the time of `ours` over that of `byHand`. They take turns, and the best round of each counts. */
export function sideBySide(name: string, ours: Loop, byHand: Loop): void {
  const [made, expected] = [ours, byHand].map((loop) => JSON.stringify(loop(3)));
  if (made !== expected) throw new Error(`${name}: ${made} is not ${expected}`);
  const time = (loop: Loop): number => {
    const start = performance.now();
    loop(count);
    return ((performance.now() - start) * 1e6) / count;
  };
  const rounds = Array.from({ length: 60 }, () => ({ ours: time(ours), byHand: time(byHand) }));
  const best = Math.min(...rounds.map((round) => round.ours));
  const bestByHand = Math.min(...rounds.map((round) => round.byHand));
  const ratio = (best / bestByHand).toFixed(2);
  console.log(
    `${name}: ${best.toFixed(1)} ns, by hand ${bestByHand.toFixed(1)} ns, ${ratio}x (target: at most 5x)`,
  );
}
