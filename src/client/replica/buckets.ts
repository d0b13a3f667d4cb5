import type { Row } from "../../domain/model/row.ts";
import { isOpen } from "../../domain/model/task.ts";
import type { Bucket, Tier } from "../ports/local-store.ts";

// The counts and the hash are part of the stored format: changing either needs a migration.
// At 10,000 open and 90,000 settled tasks, a bucket holds about 350.
const BUCKETS: Readonly<Record<Tier, number>> = { open: 32, settled: 256 };

/** Numbers the open buckets first, then the settled ones. */
export function bucketOf(row: Row): number {
  let hash = 0;
  for (let at = 0; at < row.id.length; at++) hash = (Math.imul(hash, 31) + row.id.charCodeAt(at)) >>> 0;
  const isSettled = row.kind === "completion" || (row.kind === "task" && !isOpen(row));
  return isSettled ? BUCKETS.open + (hash % BUCKETS.settled) : hash % BUCKETS.open;
}

/** The wanted buckets, with the rows that belong in them. An empty one is kept: it overwrites what was there. */
export function fillBuckets(wanted: Iterable<number>, rows: Iterable<Row>): Bucket[] {
  const filled = new Map(Array.from(wanted, (index): [number, Row[]] => [index, []]));
  for (const row of rows) filled.get(bucketOf(row))?.push(row);
  return Array.from(filled, ([index, held]) => ({
    tier: index < BUCKETS.open ? "open" : "settled",
    index,
    rows: held,
  }));
}
