import type { Mutation, MutationName } from "../../domain/mutations/mutation.ts";
import { readMutation, timeOf } from "../../protocol/mutations.ts";
import type { PushReply, PushRequest } from "../../protocol/sync.ts";
import type { Environment } from "../environment.ts";
import type { LastMutation, RefusalRecord } from "../storage/store.ts";
import { readCursor } from "./cursor.ts";
import { writeAs, type Writer } from "./writer.ts";

/** The everyday mutations. Unlike sharing or a give-back, they rely on nothing outside their author's spaces. */
const CONFINED: ReadonlySet<unknown> = new Set<MutationName>([
  "addTask",
  "editTask",
  "moveTask",
  "completeTask",
  "advanceRepeat",
  "reopenTask",
  "tagTasks",
  "addComment",
  "editComment",
  "trash",
]);

/**
 * Applies each of a device's mutations once, in order. Their effects and the device's last number commit together,
 * so a repeat is skipped. A refusal uses up its number too, so it never blocks what is behind it.
 */
export function push(env: Environment, request: PushRequest): Promise<PushReply> {
  const staysInLockedSpaces =
    !request.ahead?.length && request.mutations.every(({ mutation }) => CONFINED.has(nameOf(mutation)));
  return writeAs(env, request.userId, (writer) => applyPush(writer, request), { staysInLockedSpaces });
}

function nameOf(mutation: unknown): unknown {
  return typeof mutation === "object" && mutation !== null && "name" in mutation ? mutation.name : undefined;
}

async function applyPush(writer: Writer, request: PushRequest): Promise<PushReply> {
  const { devices } = writer.tables;
  const last = await devices.last(request);
  if (reusesNumber(request, last) || (await knowsOtherHistory(writer, request))) {
    return { lastSequence: last.sequence, held: true };
  }

  // A device is ahead of the server only after a restore. What it has dropped will not come again.
  const start = Math.max(last.sequence, request.settled);
  const fresh = request.mutations.filter(({ sequence }) => sequence > start);
  const gap = fresh.findIndex(({ sequence }, index) => sequence !== start + index + 1);
  const due = gap < 0 ? fresh : fresh.slice(0, gap);
  const mutations = due.map(({ mutation }) => readMutation(mutation));
  const ahead = (request.ahead ?? []).map(readMutation).filter(isGiveBack);

  await writer.prepare([...ahead, ...mutations.filter((mutation) => mutation !== undefined)]);
  for (const mutation of ahead) await writer.apply(mutation);
  const refusals: RefusalRecord[] = [];
  for (const [index, mutation] of mutations.entries()) {
    const reason = mutation ? await writer.attempt(mutation) : "malformed";
    if (reason) refusals.push({ sequence: start + index + 1, reason });
  }
  const lastSequence = start + due.length;
  if (due.length > 0)
    await devices.advance(request, { sequence: lastSequence, at: timeOf(due.at(-1)?.mutation) }, refusals);
  return { lastSequence };
}

/** Only a give-back is safe to apply without a number, since repeating it changes nothing. */
function isGiveBack(mutation: Mutation | undefined): mutation is Mutation {
  return mutation?.name === "giveBack";
}

/** Its edits may be of rows that this server has lost, so they wait until it has given those back. */
async function knowsOtherHistory(
  { tables, locked }: Writer,
  { cursors = {} }: PushRequest,
): Promise<boolean> {
  for (const [id, cursor] of Object.entries(cursors)) {
    if (!(await readCursor(tables.spaces, id, cursor, locked.get(id)))) return true;
  }
  return false;
}

/** A device whose own disk was restored or copied gives new mutations numbers that are used up. */
function reusesNumber({ mutations }: PushRequest, last: LastMutation): boolean {
  const repeat = mutations.find(({ sequence }) => sequence === last.sequence);
  return repeat !== undefined && timeOf(repeat.mutation) !== last.at;
}
