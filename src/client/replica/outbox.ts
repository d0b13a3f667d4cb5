import type { Row } from "../../domain/model/row.ts";
import type { PullReply } from "../../protocol/sync.ts";
import type { Edit, LedgerHead } from "./records.ts";

export function isGiveBack({ mutation }: Edit): boolean {
  return mutation.name === "giveBack";
}

/** What a person would call a row. */
export function labelOf(row: Row | undefined): string {
  if (row?.kind === "task") return row.title;
  return row && "name" in row ? row.name : "";
}

export function enqueue(head: LedgerHead, edits: readonly Edit[]): LedgerHead {
  const { outbox, nextSequence } = head;
  const entries = edits.map(({ mutation, subject }, index) => ({
    mutation,
    subject,
    sequence: nextSequence + index,
  }));
  return { ...head, outbox: [...outbox, ...entries], nextSequence: nextSequence + entries.length };
}

/** Takes out what the server has dealt with, and keeps what it refused for its author to see. */
export function settle(head: LedgerHead, page: PullReply): LedgerHead {
  // Under a new id, the server takes the outbox for what it is, and not for a repeat.
  if (answersAnother(head, page)) return { ...head, deviceId: null };
  const reasons = new Map(page.refusals.map(({ sequence, reason }) => [sequence, reason]));
  const refused = head.outbox.flatMap((entry) => {
    const reason = reasons.get(entry.sequence);
    return reason === undefined ? [] : { ...entry, reason };
  });
  return {
    ...head,
    outbox: head.outbox.filter(({ sequence }) => sequence > page.lastSequence),
    refused: [...head.refused, ...refused],
  };
}

/** After this device's disk was restored or copied, the server counts mutations that it never made. */
function answersAnother({ outbox, nextSequence }: LedgerHead, { lastSequence, lastAt }: PullReply): boolean {
  const last = outbox.find(({ sequence }) => sequence === lastSequence);
  return lastSequence >= nextSequence || (last !== undefined && !!lastAt && last.mutation.at !== lastAt);
}

/** A give-back can be refused only because the list's owner has yet to give back the list, or a share of it. */
export function retryGiveBacks(head: LedgerHead): LedgerHead {
  const refused = head.refused.filter((edit) => !isGiveBack(edit));
  return enqueue({ ...head, refused }, head.refused.filter(isGiveBack));
}
