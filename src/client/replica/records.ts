import type { Instant } from "../../domain/clock.ts";
import type { Id } from "../../domain/model/id.ts";
import type { Mutation } from "../../domain/mutations/mutation.ts";
import type { PullReply } from "../../protocol/sync.ts";

// These types are a device's stored format.

export interface Edit {
  readonly mutation: Mutation;
  /** The title or name of what was edited. If the edit is refused, the row may no longer be there to ask. */
  readonly subject: string;
}

export interface OutboxEntry extends Edit {
  readonly sequence: number;
}

export interface RefusedEdit extends OutboxEntry {
  readonly reason: string;
}

export interface Pulled {
  readonly type: "pulled";
  /** The count of pulls that this one followed. If another tab's came between, it is void. */
  readonly basedOn: number;
  readonly pages: readonly PullReply[];
  /** Who pulled, and when: what a give-back needs, should the pages show that the server was restored. */
  readonly userId: Id;
  readonly at: Instant;
}

export type JournalRecord =
  | { readonly type: "identified"; readonly deviceId: Id }
  | { readonly type: "edited"; readonly edits: readonly Edit[] }
  | Pulled
  | { readonly type: "dismissed"; readonly sequence: number };

/** All that a device stores besides rows. */
export interface LedgerHead {
  readonly deviceId: Id | null;
  readonly nextSequence: number;
  readonly outbox: readonly OutboxEntry[];
  readonly refused: readonly RefusedEdit[];
  readonly cursors: Readonly<Record<Id, string>>;
  readonly pulls: number;
  /** Whether a pull has ever run to its last page. Until then, an empty list may only be a late one. */
  readonly filled: boolean;
  /** How many rows the last checkpoint held. */
  readonly rowCount: number;
}

export const EMPTY_HEAD: LedgerHead = {
  deviceId: null,
  nextSequence: 1,
  outbox: [],
  refused: [],
  cursors: {},
  pulls: 0,
  filled: false,
  rowCount: 0,
};
