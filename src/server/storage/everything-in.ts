import type { Id } from "../../domain/model/id.ts";
import { RowSet, type Rows } from "../../domain/model/row-set.ts";
import type { SpaceTable } from "./store.ts";

const ENTRIES_AT_ONCE = 5000;

export async function everythingIn(spaces: SpaceTable, spaceIds: readonly Id[]): Promise<Rows> {
  const rows = new RowSet();
  for (const spaceId of spaceIds) {
    for (let version: number | undefined = 0; version !== undefined;) {
      const entries = await spaces.entriesAfter(spaceId, version, ENTRIES_AT_ONCE);
      for (const { id, row } of entries) if (row) rows.set(id, row);
      version = entries[ENTRIES_AT_ONCE - 1]?.version;
    }
  }
  return rows;
}
