import { completionOf, type Completion } from "../model/completion.ts";
import type { Row } from "../model/row.ts";
import { descendantsOf } from "../model/tree.ts";
import type { Verdict } from "./refusal.ts";
import { findTrashable, type SomeRows } from "./trashing.ts";
import type { Workspace } from "./workspace.ts";

/** Removes rows that are in the trash, with all that they hold, for good. Only their completions stay. */
export function purge(work: Workspace, { ids }: SomeRows): Verdict {
  for (const id of ids) {
    const root = findTrashable(work, id);
    if (!root || root.deletedAt === null) continue;
    const held = [root, ...descendantsOf(work, id)].flatMap((holder) => work.heldBy(holder.id));
    for (const row of [root, ...held]) {
      work.remove(row.id);
      const completion = completionIn(row);
      if (!completion) continue;
      const { listId, ...rest } = completion;
      const kept = root.kind === "list" ? { ...rest, userId: work.actorId } : completion;
      if (!work.get(kept.id)) work.put(kept);
    }
  }
  return undefined;
}

function completionIn(row: Row): Completion | undefined {
  if (row.kind === "completion") return row.deletedAt === null ? row : undefined;
  // Another date than the due date in the id keeps it apart from the completions of earlier occurrences.
  return row.kind === "task" && row.completedAt !== null
    ? { ...completionOf(row, row.completedAt), id: `${row.id}@last` }
    : undefined;
}
