import { Device } from "../client/device.ts";
import type { Id } from "../domain/model/id.ts";
import { byRank } from "../domain/model/rank.ts";
import type { Task } from "../domain/model/task.ts";
import type { Intent } from "../domain/mutations/mutation.ts";
import { rowById } from "../domain/queries/query.ts";
import { selectTasks } from "../domain/queries/tasks.ts";
import { ME } from "./builders.ts";
import { FaultyLocalStore } from "./fakes/faulty-local-store.ts";
import { MemoryPeerGroup } from "./fakes/memory-peers.ts";
import { MemoryRemote } from "./fakes/memory-remote.ts";
import type { MemoryServer } from "./fakes/memory-server.ts";
import { settled } from "./virtual-clock.ts";

export interface TestDeviceOptions {
  readonly userId?: Id;
  readonly store?: FaultyLocalStore;
  readonly tabs?: MemoryPeerGroup;
}

/** A real device on fake ports, with the ports in reach of the test. */
export class TestDevice extends Device {
  readonly userId: Id;
  readonly store: FaultyLocalStore;
  readonly remote: MemoryRemote;
  readonly #tabs: MemoryPeerGroup;
  readonly #running = new AbortController();

  constructor(
    private readonly server: MemoryServer,
    { userId = ME, store = new FaultyLocalStore(), tabs = new MemoryPeerGroup() }: TestDeviceOptions = {},
  ) {
    const remote = new MemoryRemote(server, userId);
    super({
      userId,
      store,
      remote,
      peers: tabs.join(),
      clock: server.clock,
      newId: server.newId,
      random: () => 0.5,
    });
    this.userId = userId;
    this.store = store;
    this.remote = remote;
    this.#tabs = tabs;
  }

  async open(): Promise<this> {
    this.start(this.#running.signal);
    await settled();
    return this;
  }

  close(): void {
    this.#running.abort();
  }

  /** Another tab of the same browser, not opened yet. After `close`, it is the app starting again. */
  anotherTab(): TestDevice {
    return new TestDevice(this.server, { userId: this.userId, store: this.store, tabs: this.#tabs });
  }

  async goOnline(): Promise<void> {
    this.remote.reconnect();
    this.resume();
    await settled();
  }

  /** Applies intents that must not be refused, and lets all that follows from them happen. */
  async edit(...intents: Intent[]): Promise<void> {
    const outcome = this.replica.apply(intents);
    if (!outcome.ok) throw new Error(`Refused: ${outcome.error}`);
    await settled();
  }

  task(id: Id): Task | undefined {
    return this.replica.observe(rowById("task", id)).value;
  }

  titles(state: "open" | "completed" = "open"): string[] {
    return this.replica.observe(selectTasks({ state, order: byRank })).value.map(({ title }) => title);
  }
}
