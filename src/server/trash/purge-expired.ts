import type { Logger } from "pino";
import { DAY, HOUR, instantAt, type Clock } from "../../domain/clock.ts";
import { LIMITS } from "../../domain/limits.ts";
import type { Id } from "../../domain/model/id.ts";
import { membersOf } from "../../domain/model/row.ts";
import { TRASH_DAYS } from "../../domain/queries/trash.ts";
import type { Environment } from "../environment.ts";
import { expireMarks } from "../sync/expire-marks.ts";
import { writeAs } from "../sync/writer.ts";

/**
 * Purges what has lain in the trash for its 30 days, now and then hourly. Age is counted from when the server last
 * wrote a row, never from its `deletedAt`, which a device's clock set. Old deletion marks go too.
 * Resolves once it has stopped.
 */
export async function keepPurging(
  env: Environment,
  log: Pick<Logger, "error">,
  signal: AbortSignal,
): Promise<void> {
  const report = (error: unknown): void => log.error({ err: error }, "purging the trash failed");
  while (!signal.aborted) {
    const cutOff = env.clock.now() - TRASH_DAYS * DAY;
    try {
      const spaceIds = await env.store.read(({ spaces }) => spaces.withTrashWrittenBefore(cutOff));
      // A space that fails must not hold up those behind it.
      for (const spaceId of spaceIds) await purgeSpace(env, spaceId, cutOff, signal).catch(report);
      await expireMarks(env);
    } catch (error) {
      report(error);
    }
    await pause(env.clock, HOUR, signal);
  }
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

function pause(clock: Clock, milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const cancel = clock.after(milliseconds, end);
    function end(): void {
      cancel();
      signal.removeEventListener("abort", end);
      resolve();
    }
    if (signal.aborted) end();
    else signal.addEventListener("abort", end);
  });
}
