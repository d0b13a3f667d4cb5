import type { PeerMessage, Peers } from "../../client/ports/peers.ts";

interface Candidate {
  readonly lead: (term: AbortSignal) => void;
  readonly signal: AbortSignal;
}

/** The tabs of one browser. The one that has competed longest leads. */
export class MemoryPeerGroup {
  readonly #listeners = new Set<{
    peer: Peers;
    listener: (message: PeerMessage) => void;
    signal: AbortSignal;
  }>();
  #candidates: Candidate[] = [];
  #leader: Candidate | undefined;

  join(): Peers {
    const self: Peers = {
      tell: (message) => {
        for (const { peer, listener, signal } of this.#listeners) {
          if (peer !== self) queueMicrotask(() => signal.aborted || listener(message));
        }
      },
      listen: (listener, signal) => void this.#listeners.add({ peer: self, listener, signal }),
      compete: (lead, signal) => {
        this.#candidates.push({ lead, signal });
        signal.addEventListener("abort", () => this.#elect());
        this.#elect();
      },
    };
    return self;
  }

  #elect(): void {
    this.#candidates = this.#candidates.filter(({ signal }) => !signal.aborted);
    if (this.#leader === this.#candidates[0]) return;
    this.#leader = this.#candidates[0];
    this.#leader?.lead(this.#leader.signal);
  }
}
