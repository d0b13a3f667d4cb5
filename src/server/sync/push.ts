import { readMutation } from "../../protocol/mutations.ts";
import type { PushReply, PushRequest } from "../../protocol/sync.ts";
import type { Environment } from "../environment.ts";
import type { RefusalRecord } from "../storage/store.ts";
import { writeAs } from "./writer.ts";

/**
 * Applies each of a device's mutations once, in order. Their effects and the device's last number commit together,
 * so a repeat is skipped. A refusal uses up its number too, so it never blocks what is behind it.
 */
export function push(env: Environment, request: PushRequest): Promise<PushReply> {
  return writeAs(env, request.userId, async (writer) => {
    const { devices } = writer.tables;
    // A device is ahead of the server only after a restore. What it has dropped will not come again.
    const start = Math.max(await devices.lastSequence(request), request.settled);
    const fresh = request.mutations.filter(({ sequence }) => sequence > start);
    const gap = fresh.findIndex(({ sequence }, index) => sequence !== start + index + 1);
    const mutations = (gap < 0 ? fresh : fresh.slice(0, gap)).map(({ mutation }) => readMutation(mutation));

    await writer.prepare(mutations.filter((mutation) => mutation !== undefined));
    const refusals: RefusalRecord[] = [];
    for (const [index, mutation] of mutations.entries()) {
      const outcome = mutation && (await writer.apply(mutation));
      if (!outcome?.ok) refusals.push({ sequence: start + index + 1, reason: outcome?.error ?? "malformed" });
    }
    const lastSequence = start + mutations.length;
    if (mutations.length > 0) await devices.advance(request, lastSequence, refusals);
    return { lastSequence };
  });
}
