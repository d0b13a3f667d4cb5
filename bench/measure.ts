// What every benchmark shares. A benchmark gives rows of { work, target, measured, holds }.

export const RUNS = Number(process.env.TICKMARK_BENCH_RUNS ?? 5);

export function percentile(values, share) {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.max(0, Math.ceil(share * sorted.length) - 1)];
}

export const median = (values) => percentile(values, 0.5);

/**
 * Runs the contenders in turn, round after round, so that a slow spell of the machine hits them all alike.
 * Each gives a number, or an object of numbers. The answer has the same shape, with medians.
 */
export async function alternate(contenders, runs = RUNS) {
  const samples = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round < runs; round++) {
    for (const [name, contender] of Object.entries(contenders)) samples[name].push(await contender(round));
  }
  const middle = (values) =>
    typeof values[0] === "number"
      ? median(values)
      : Object.fromEntries(
          Object.keys(values[0]).map((key) => [key, median(values.map((each) => each[key]))]),
        );
  return Object.fromEntries(Object.entries(samples).map(([name, values]) => [name, middle(values)]));
}

export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export const ms = (value) =>
  value >= 1000 ? `${(value / 1000).toFixed(1)} s` : `${value.toFixed(value < 20 ? 1 : 0)} ms`;
export const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`;
