import type { Id } from "../../domain/model/id.ts";
import { fail, ok, type Result } from "../../domain/result.ts";
import { batches, same } from "../../domain/values.ts";
import {
  MAX_PUSH_MUTATIONS,
  type PullReply,
  type PullRequest,
  type PushRequest,
} from "../../protocol/sync.ts";
import type { Remote, RemoteFailure } from "../ports/remote.ts";
import { cursorsAfter, rewoundSpaces } from "../replica/ledger.ts";
import { isGiveBack } from "../replica/outbox.ts";
import type { LedgerHead } from "../replica/records.ts";
import type { Replica } from "../replica/replica.ts";

export type SyncFailure = RemoteFailure | { readonly kind: "storage"; readonly retryAfter?: undefined };
export type SyncResult = Result<void, SyncFailure>;

export interface ExchangeOptions {
  readonly userId: Id;
  readonly replica: Replica;
  readonly remote: Remote;
  readonly signal: AbortSignal;
  /** Called between the parts of a long push or pull, with how many edits or rows are left. */
  readonly onProgress: (kind: "sending" | "receiving", remaining: number) => void;
}

type Fetched = Result<PullReply[], RemoteFailure>;

/** One round is the rule. A restore takes another, and a server that needs more than this is failing. */
const MOST_ROUNDS = 4;

/** Sends the outbox, then fetches until there is no more. Safe to repeat or to cut short. */
export async function exchange(options: ExchangeOptions): Promise<SyncResult> {
  const { replica } = options;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    // Edits that could not be written stay behind, but need not hold up the ones that were.
    await replica.reconcile();
    const { head, loaded } = replica.state.peek();
    if (head.deviceId === null || loaded !== "everything") return fail({ kind: "storage" });
    const pushed = await push(options, head);
    const pulled = pushed.ok ? await pull(options) : pushed;
    if (!pulled.ok) return pulled;
    const { outbox } = replica.state.peek().head;
    if (!outbox.some((entry) => entry.sequence < head.nextSequence || isGiveBack(entry))) return pulled;
  }
  return fail({ kind: "failing" });
}

function senderOf(userId: Id, { deviceId, outbox, nextSequence, cursors }: LedgerHead): PullRequest {
  return { userId, deviceId: deviceId ?? "", settled: (outbox[0]?.sequence ?? nextSequence) - 1, cursors };
}

async function push(
  { userId, remote, signal, onProgress }: ExchangeOptions,
  head: LedgerHead,
): Promise<SyncResult> {
  for (const load of loadsOf(head)) {
    const reply = await remote.push({ ...senderOf(userId, head), ...load }, signal);
    if (!reply.ok) return reply;
    if (reply.value.held) break;
    const remaining = head.nextSequence - 1 - reply.value.lastSequence;
    if (remaining > 0) onProgress("sending", remaining);
  }
  return ok(undefined);
}

/** Edits that were waiting when a restore came to light need the lost rows, so copies of those go first. */
function* loadsOf({ outbox }: LedgerHead): Generator<Pick<PushRequest, "mutations" | "ahead">> {
  const firstEdit = outbox.findIndex((entry) => !isGiveBack(entry));
  const late = firstEdit < 0 ? [] : outbox.slice(firstEdit).filter(isGiveBack);
  for (const some of batches(late, MAX_PUSH_MUTATIONS)) {
    yield { mutations: [], ahead: some.map(({ mutation }) => mutation) };
  }
  const numbered = outbox.map(({ sequence, mutation }) => ({ sequence, mutation }));
  for (const mutations of batches(numbered, MAX_PUSH_MUTATIONS)) yield { mutations };
}

async function pull(options: ExchangeOptions): Promise<SyncResult> {
  const { userId, replica } = options;
  /** The pages after those last committed, which were fetched meanwhile. They count only for the same request. */
  let ahead: { sender: PullRequest; fetched: Fetched } | undefined;
  for (;;) {
    const { head } = replica.state.peek();
    if (head.deviceId === null) return ok(undefined);
    const sender = senderOf(userId, head);
    const fetched = ahead && same(ahead.sender, sender) ? ahead.fetched : await fetchPages(options, sender);
    ahead = undefined;
    if (!fetched.ok) return fetched;
    const pages = fetched.value;
    const page = pages.at(-1);
    if (!page) continue;

    const isNews = pages.some(({ spaces, lost }) => spaces.length + lost.length > 0);
    if (!isNews && page.lastSequence <= sender.settled && head.filled) return ok(undefined);
    const overtaken = replica.state.peek().head.pulls !== head.pulls;
    if (overtaken) continue;
    const next = { ...sender, cursors: pages.reduce(cursorsAfter, sender.cursors) };
    const [following, isCommitted] = await Promise.all([
      page.remaining > 0 ? fetchPages(options, next) : undefined,
      replica.commitPull(head.pulls, pages),
    ]);
    if (!isCommitted) return fail({ kind: "storage" });
    ahead = following && { sender: next, fetched: following };
    // The next turn of the loop would find no news, but it is only needed if another tab's pull voided this one.
    const { cursors, outbox } = replica.state.peek().head;
    const landed = page.spaces.every(({ id, cursor }) => cursors[id] === cursor);
    if (page.remaining === 0 && landed && outbox.every(({ sequence }) => sequence > page.lastSequence)) {
      return ok(undefined);
    }
  }
}

/**
 * Fetches as many pages as must be committed together. Pages that may hold the effects of the outbox go with its
 * removal, or those edits would be replayed over them a second time. A reload goes whole, since only its end shows
 * what is missing. Gives none if the server was restored between two of them.
 */
async function fetchPages(
  { remote, signal, onProgress }: ExchangeOptions,
  sender: PullRequest,
): Promise<Fetched> {
  const pages: PullReply[] = [];
  let { cursors } = sender;
  let isReload = false;
  for (;;) {
    const reply = await remote.pull({ ...sender, cursors }, signal);
    if (!reply.ok) return reply;
    const page = reply.value;
    const isRewound = rewoundSpaces(page).length > 0;
    if (isRewound && pages.length > 0) return ok([]);
    pages.push(page);
    if (page.remaining === 0) return ok(pages);
    onProgress("receiving", page.remaining);
    isReload ||= isRewound || page.spaces.some(({ expired }) => expired);
    if (!isReload && page.lastSequence <= sender.settled) return ok(pages);
    cursors = cursorsAfter(cursors, page);
  }
}
