import type { Peers } from "./ports/peers.ts";

/** For a device that hears from no other tab or process, and so always leads. */
export const NO_PEERS: Peers = {
  tell: () => undefined,
  listen: () => undefined,
  compete: (lead, signal) => lead(signal),
};
