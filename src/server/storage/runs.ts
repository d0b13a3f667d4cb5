/** Keeps a statement well under both databases' limits on parameters. */
const ROWS_PER_STATEMENT = 1000;

/** Runs a statement over many items, a run at a time. */
export async function inRuns<Item, Found>(
  items: readonly Item[],
  run: (some: Item[]) => Promise<Found[]>,
): Promise<Found[]> {
  const found: Found[][] = [];
  for (let start = 0; start < items.length; start += ROWS_PER_STATEMENT) {
    found.push(await run(items.slice(start, start + ROWS_PER_STATEMENT)));
  }
  return found.flat();
}
