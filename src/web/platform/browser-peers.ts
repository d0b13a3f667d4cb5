import type { PeerMessage, Peers } from "../../client/ports/peers.ts";

/** The tabs of one browser. One syncs for all, which spares the six connections that HTTP/1.1 allows a site. */
export function browserPeers(name: string): Peers {
  const channel = new BroadcastChannel(name);
  return {
    tell: (message) => channel.postMessage(message),
    listen(listener, signal) {
      channel.addEventListener("message", (event) => listener(event.data as PeerMessage), { signal });
    },
    // Plain HTTP has no locks. Then every tab syncs, which is wasteful and harmless.
    compete: (lead, signal) => ("locks" in navigator ? competeForLock(name, lead, signal) : lead(signal)),
  };
}

/** A tab that comes into view takes the lead, because a browser may slow a hidden one down to a crawl. */
function competeForLock(name: string, lead: (term: AbortSignal) => void, signal: AbortSignal): void {
  let turn = new AbortController();
  let leads = false;

  function ask({ steal }: { steal: boolean }): void {
    turn.abort();
    turn = new AbortController();
    leads = false;
    const term = turn.signal;
    const hold = async (): Promise<void> => {
      if (term.aborted) return;
      leads = true;
      lead(term);
      await new Promise((resolve) => term.addEventListener("abort", resolve));
    };
    navigator.locks.request(name, steal ? { steal } : { signal: term }, hold).catch(() => {
      // Robbed of the lock, it queues for it again. Refused one from the start, it leads without.
      if (leads && !term.aborted) ask({ steal: false });
      else void hold();
    });
  }

  ask({ steal: !document.hidden });
  document.addEventListener("visibilitychange", () => document.hidden || leads || ask({ steal: true }), {
    signal,
  });
  signal.addEventListener("abort", () => turn.abort());
}
