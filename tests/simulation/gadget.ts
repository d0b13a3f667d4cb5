import { Device } from "../../src/client/device.ts";
import type { LocalStore } from "../../src/client/ports/local-store.ts";
import type { Remote } from "../../src/client/ports/remote.ts";
import { Journal } from "../../src/client/replica/journal.ts";
import type { Clock } from "../../src/domain/clock.ts";
import type { Change } from "../../src/domain/model/row.ts";
import type { Mutation } from "../../src/domain/mutations/mutation.ts";
import { FaultyLocalStore } from "../../src/testing/fakes/faulty-local-store.ts";
import { MemoryPeerGroup } from "../../src/testing/fakes/memory-peers.ts";

/** Something that has been set going and has not happened yet. The history chooses when it does, and how. */
export interface Step {
  readonly kind: "disk" | "request" | "reply";
  readonly name: string;
  readonly happen: () => Promise<void> | void;
  readonly fail: () => void;
}

export interface Surroundings {
  readonly steps: Step[];
  readonly remoteFor: (isAlive: () => boolean) => Remote;
  readonly newClock: () => Clock;
  readonly fresh: () => string;
}

/** One run of the app. Once it has crashed, nothing that it was waiting for reaches it. */
export interface Tab {
  readonly device: Device;
  alive: boolean;
  syncing: boolean;
  lastChanges: readonly Change[];
}

/** A phone or a computer: one disk, shared by its tabs, which never hear from each other. */
export class Gadget {
  readonly disk = new FaultyLocalStore();
  /** Every edit that has reached the disk. */
  readonly saved: Mutation[] = [];
  readonly tabs: Tab[];

  constructor(
    readonly userId: string,
    tabCount: number,
    private readonly world: Surroundings,
  ) {
    this.tabs = Array.from({ length: tabCount }, () => this.#open());
  }

  crash(index: number): void {
    this.tabs[index].alive = false;
    this.tabs[index] = this.#open();
  }

  /** What a fresh start would find. */
  async ledger() {
    const journal = new Journal(this.disk);
    journal.adopt(await journal.readRest());
    return journal.ledger;
  }

  #open(): Tab {
    const isAlive = () => tab.alive;
    const device = new Device({
      userId: this.userId,
      store: this.#slowDisk(isAlive),
      remote: this.world.remoteFor(isAlive),
      peers: new MemoryPeerGroup().join(),
      clock: this.world.newClock(),
      newId: this.world.fresh,
      random: () => 0.5,
    });
    const tab: Tab = { device, alive: true, syncing: false, lastChanges: [] };
    void device.replica.reconcile();
    return tab;
  }

  /** A write is a step of its own, so a crash can fall before or after it, and it can land after its tab is gone. */
  #slowDisk(isAlive: () => boolean): LocalStore {
    const later = <Value>(name: string, write: () => Promise<Value>) =>
      new Promise<Value>((resolve, reject) => {
        this.world.steps.push({
          kind: "disk",
          name: `${this.userId} writes ${name}`,
          happen: () => write().then((value) => void (isAlive() && resolve(value))),
          fail: () => void (isAlive() && reject(new Error("The disk is full."))),
        });
      });
    return {
      load: (tiers) => this.disk.load(tiers),
      readAfter: (revision) => this.disk.readAfter(revision),
      saveCheckpoint: (checkpoint) => later("a checkpoint", () => this.disk.saveCheckpoint(checkpoint)),
      append: (record) =>
        later(record.type, () => {
          if (record.type === "edited") this.saved.push(...record.edits.map(({ mutation }) => mutation));
          return this.disk.append(record);
        }),
    };
  }
}
