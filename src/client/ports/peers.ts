import type { Link } from "../sync/status.ts";

export type PeerMessage = { readonly type: "wrote" } | { readonly type: "link"; readonly link: Link };

/** The other tabs or processes that share this device's store. */
export interface Peers {
  /** Reaches all the others, and not the sender. */
  tell(message: PeerMessage): void;
  listen(listener: (message: PeerMessage) => void, signal: AbortSignal): void;
  /** Calls `lead` each time this peer becomes the one that syncs. The term's signal ends its turn. */
  compete(lead: (term: AbortSignal) => void, signal: AbortSignal): void;
}
