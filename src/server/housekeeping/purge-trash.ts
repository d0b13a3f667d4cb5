import { DAY, instantAt } from "../../domain/clock.ts";
import { LIMITS } from "../../domain/limits.ts";
import type { Id } from "../../domain/model/id.ts";
import { membersOf } from "../../domain/model/row.ts";
import { TRASH_DAYS } from "../../domain/queries/trash.ts";
import type { Environment } from "../environment.ts";
import { writeAs } from "../sync/writer.ts";

/**
 * Purges what has lain in the trash for its 30 days. Age is counted from when the server last wrote a row, never
 * from its `deletedAt`, which a device's clock set. A space that fails is reported, and holds up no other.
 */
export async function purgeTrash(
  env: Environment,
  signal: AbortSignal,
  report: (error: unknown) => void,
): Promise<void> {
  const cutOff = env.clock.now() - TRASH_DAYS * DAY;
  for (const spaceId of await env.store.read(({ spaces }) => spaces.withTrashWrittenBefore(cutOff)))
    await purgeSpace(env, spaceId, cutOff, signal).catch(report);
}

/** A transaction for each batch, so that people's edits get their turn in between. */
async function purgeSpace(env: Environment, spaceId: Id, cutOff: number, signal: AbortSignal): Promise<void> {
  const [root] = await env.store.read(({ spaces }) => spaces.rows([spaceId]));
  const [ownerId] = Object.entries(root ? membersOf(root) : {}).find(([, role]) => role === "owner") ?? [];
  if (ownerId === undefined) return;

  for (let mayHaveMore = true; mayHaveMore && !signal.aborted;) {
    mayHaveMore = await writeAs(env, ownerId, async (writer) => {
      // Asked inside the transaction, so that a row restored and deleted anew meanwhile keeps its days.
      const ids = await writer.tables.spaces.trashWrittenBefore(cutOff, spaceId, LIMITS.idsPerMutation);
      const outcome = await writer.apply({ name: "purge", args: { ids }, at: instantAt(env.clock.now()) });
      if (!outcome.ok) throw new Error(`Purging the space ${spaceId} was refused: ${outcome.error}`);
      return outcome.value.length > 0;
    });
  }
}
