import type { Id } from "../../domain/model/id.ts";
import { fail, ok, type Result } from "../../domain/result.ts";
import { batches } from "../../domain/values.ts";
import { MAX_PUSH_MUTATIONS, type PullReply, type PushRequest } from "../../protocol/sync.ts";
import type { Remote, RemoteFailure } from "../ports/remote.ts";
import { cursorsAfter } from "../replica/ledger.ts";
import type { LedgerHead } from "../replica/records.ts";
import type { Replica } from "../replica/replica.ts";

export type SyncFailure = RemoteFailure | { readonly kind: "storage"; readonly retryAfter?: undefined };
export type SyncResult = Result<void, SyncFailure>;

export interface ExchangeOptions {
  readonly userId: Id;
  readonly replica: Replica;
  readonly remote: Remote;
  readonly signal: AbortSignal;
  readonly onProgress: (remaining: number) => void;
}

/** One round with the server: send the outbox, then fetch until there is no more. Safe to repeat or to cut short. */
export async function exchange(options: ExchangeOptions): Promise<SyncResult> {
  // Edits that could not be written stay behind, but need not hold up the ones that were.
  await options.replica.reconcile();
  const { head, loaded } = options.replica.state.peek();
  if (head.deviceId === null || loaded !== "everything") return fail({ kind: "storage" });
  const sender = ({ outbox, nextSequence }: LedgerHead): Sender => ({
    userId: options.userId,
    deviceId: head.deviceId ?? "",
    settled: (outbox[0]?.sequence ?? nextSequence) - 1,
  });
  const pushed = await push(options, sender(head), head);
  return pushed.ok ? pull(options, sender) : pushed;
}

type Sender = Omit<PushRequest, "mutations">;

async function push(
  { remote, signal }: ExchangeOptions,
  sender: Sender,
  head: LedgerHead,
): Promise<SyncResult> {
  const outbox = head.outbox.map(({ sequence, mutation }) => ({ sequence, mutation }));
  for (const mutations of batches(outbox, MAX_PUSH_MUTATIONS)) {
    const reply = await remote.push({ ...sender, mutations }, signal);
    if (!reply.ok) return reply;
  }
  return ok(undefined);
}

async function pull(options: ExchangeOptions, sender: (head: LedgerHead) => Sender): Promise<SyncResult> {
  const { replica, remote, signal, onProgress } = options;
  for (;;) {
    const { head } = replica.state.peek();
    const { settled } = sender(head);
    const pages: PullReply[] = [];
    let page: PullReply;
    // Pages that may hold the effects of the outbox are committed together with its removal.
    // Committed early, they would have those edits replayed over them a second time.
    do {
      const reply = await remote.pull(
        { ...sender(head), cursors: pages.reduce(cursorsAfter, head.cursors) },
        signal,
      );
      if (!reply.ok) return reply;
      page = reply.value;
      pages.push(page);
      if (page.remaining > 0) onProgress(page.remaining);
    } while (page.remaining > 0 && page.lastSequence > settled);

    const isNews = pages.some(({ spaces, lost }) => spaces.length + lost.length > 0);
    if (!isNews && page.lastSequence <= settled && head.filled) return ok(undefined);
    const overtaken = replica.state.peek().head.pulls !== head.pulls;
    if (overtaken) continue;
    if (!(await replica.commitPull(head.pulls, pages))) return fail({ kind: "storage" });
    // The next turn of the loop would find no news, but it is only needed if another tab's pull voided this one.
    const { cursors, outbox } = replica.state.peek().head;
    const landed = page.spaces.every(({ id, cursor }) => cursors[id] === cursor);
    if (page.remaining === 0 && landed && outbox.every(({ sequence }) => sequence > page.lastSequence)) {
      return ok(undefined);
    }
  }
}
