import { computed, effect, signal, type ReadonlySignal } from "@preact/signals-core";
import type { Clock } from "../domain/clock.ts";
import type { Id, NewId } from "../domain/model/id.ts";
import { same } from "../domain/values.ts";
import type { LocalStore } from "./ports/local-store.ts";
import type { Peers } from "./ports/peers.ts";
import type { Remote } from "./ports/remote.ts";
import { Replica } from "./replica/replica.ts";
import { exchange, type SyncResult } from "./sync/exchange.ts";
import { contentOf, syncStatus, type Content, type Link, type SyncStatus } from "./sync/status.ts";
import { SyncLoop } from "./sync/sync-loop.ts";

export interface DeviceOptions {
  readonly userId: Id;
  readonly store: LocalStore;
  readonly remote: Remote;
  readonly peers: Peers;
  readonly clock: Clock;
  readonly newId: NewId;
  readonly random: () => number;
}

/** One account on one device: its replica, and what keeps that in step with the server and other tabs. */
export class Device {
  readonly replica: Replica;
  readonly status: ReadonlySignal<SyncStatus>;
  readonly content: ReadonlySignal<Content>;
  readonly #link = signal<Link>({ kind: "connecting" });
  readonly #loop: SyncLoop;

  constructor(private readonly options: DeviceOptions) {
    this.replica = new Replica({ ...options, onWrite: () => options.peers.tell({ type: "wrote" }) });
    this.status = computed(() => syncStatus(this.replica.state.value, this.#link.value));
    this.content = computed(() => contentOf(this.replica.state.value, this.#link.value));
    this.#loop = new SyncLoop({ ...options, exchange: (term) => this.sync(term) });
  }

  /** Loads the disk, then syncs in the background until the signal aborts. */
  start(running: AbortSignal): void {
    const { peers } = this.options;
    void this.replica.reconcile();
    peers.listen((message) => {
      if (message.type === "link") this.#link.value = message.link;
      else void this.replica.reconcile();
    }, running);
    peers.compete((term) => void this.#loop.run(term), running);

    const lastEdit = computed(() => this.replica.state.value.head.nextSequence);
    const stop = effect(() => {
      if (lastEdit.value > 1) this.#loop.nudge();
    });
    running.addEventListener("abort", stop);
  }

  /** Tries again without waiting, as when the network is back or the person has signed in again. */
  resume(): void {
    this.#loop.resume();
  }

  /** Runs one round now, whichever tab leads. */
  async sync(running: AbortSignal): Promise<SyncResult> {
    const result = await exchange({
      ...this.options,
      replica: this.replica,
      signal: running,
      onProgress: (kind, remaining) => this.#setLink({ kind, remaining }),
    });
    if (running.aborted) return result;
    if (result.ok) this.#setLink({ kind: "online" });
    else if (result.error.kind !== "storage") this.#setLink({ kind: result.error.kind });
    return result;
  }

  #setLink(link: Link): void {
    if (!same(link, this.#link.peek())) this.#link.value = link;
    this.options.peers.tell({ type: "link", link });
  }
}
