import type { Subscription } from "../storage/web-push-port.ts";

export interface VapidKeys {
  readonly publicKey: string;
  readonly privateKey: string;
}

/** What came of handing a message over, in the terms of RFC 8030. */
export type PushOutcome =
  | { readonly kind: "accepted" | "rejected" }
  /** The subscription has expired, and must not be used again. */
  | { readonly kind: "gone" }
  | { readonly kind: "later"; readonly retryAfter?: number };

/** The browsers' push services. No call throws for a network's sake. */
export interface PushService {
  /** Whether it would send to this address, as far as can be told without the network. */
  accepts(endpoint: string): boolean;
  newKeys(): Promise<VapidKeys>;
  send(subscription: Subscription, message: string, keys: VapidKeys): Promise<PushOutcome>;
}
