import type { Id } from "../../domain/model/id.ts";

/** Where one signed-in browser takes push messages. It goes when its sign-in does. */
export interface Subscription {
  readonly credentialId: Id;
  readonly userId: Id;
  readonly endpoint: string;
  readonly p256dh: string;
  readonly auth: string;
  readonly zone: string;
  readonly createdAt: number;
  /** The push service has asked to be left alone until then. */
  readonly pausedUntil: number;
}

/** When a task is worth a look. One that is out of date costs that look and nothing else. */
export interface Watch {
  readonly taskId: Id;
  readonly startsAt: number;
  readonly endsAt: number;
}

/** One alert's way to one browser. */
export interface Delivery {
  readonly credentialId: Id;
  readonly key: string;
  /** Nobody else may try before this. For one that has been sent, it is when the record can be forgotten. */
  readonly heldUntil: number;
}

export interface WebPushTable {
  /** Stores the value if the name has none, and gives whichever it has then. */
  secret(name: string, value: string): Promise<string>;
  subscribe(subscription: Subscription): Promise<void>;
  unsubscribe(credentialId: Id): Promise<void>;
  subscriptionsOf(userIds: readonly Id[]): Promise<Subscription[]>;
  watch(watches: readonly Watch[]): Promise<void>;
  /** The tasks whose watch covers a time. */
  watchedAt(time: number): Promise<Id[]>;
  /** The keys that are held at a time, each as its credential's id, a space, and the key. */
  heldAt(credentialIds: readonly Id[], time: number): Promise<string[]>;
  /** Holds a delivery unless it is held at `now` already. Of several processes that ask, one is told yes. */
  claim(delivery: Delivery, now: number): Promise<boolean>;
  hold(delivery: Delivery): Promise<void>;
  forgetBefore(time: number): Promise<void>;
}
