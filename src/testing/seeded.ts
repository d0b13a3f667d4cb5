/** How a property test is run: on the same cases each time. `FUZZ_RUNS` asks for another number of them. */
export function seeded(runs = 100): { seed: number; numRuns: number } {
  return { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? runs) };
}
