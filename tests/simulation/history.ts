import { ok } from "node:assert";
import type { Remote } from "../../src/client/ports/remote.ts";
import { DAY, HOUR, SECOND } from "../../src/domain/clock.ts";
import { mayEdit } from "../../src/domain/model/list.ts";
import type { Task } from "../../src/domain/model/task.ts";
import { expireMarks, MARK_DAYS } from "../../src/server/housekeeping/expire-marks.ts";
import type { Tables } from "../../src/server/storage/store.ts";
import { aList, aTask } from "../../src/testing/builders.ts";
import { MemoryServer } from "../../src/testing/fakes/memory-server.ts";
import { settled } from "../../src/testing/virtual-clock.ts";
import { Dice } from "./dice.ts";
import { Gadget, type Step, type Tab } from "./gadget.ts";
import { MAKERS, PEOPLE } from "./intents.ts";
import { assertAppliedOrReported, assertConverged, assertGivenBack } from "./invariants.ts";
import { Network, rowsOn } from "./network.ts";
import { Referee } from "./referee.ts";

const EVENTS = 100;
const MOST_ROUNDS_TO_REST = 8;

/** A fault put in on purpose, by wrapping a port. */
export interface Fault {
  readonly tables?: (tables: Tables) => Tables;
  readonly remote?: (remote: Remote) => Remote;
}

/** Plays one history, and gives the names of what came up in it. A broken promise throws, naming the seed. */
export async function play(seed: number, fault: Fault = {}): Promise<string[]> {
  const history = new History(seed, fault);
  try {
    return await history.play();
  } catch (cause) {
    const replay = `SEED=${seed} npx vitest run --project simulation`;
    const message = `Seed ${seed}: ${cause.message}\nReplay it with: ${replay}`;
    throw new Error(process.env.SEED ? `${message}\n${history.log.join("\n")}` : message, { cause });
  }
}

class History {
  readonly log: string[] = [];
  readonly #dice: Dice;
  readonly #steps: Step[] = [];
  #now = Date.parse("2027-01-01T00:00:00Z");
  #count = 0;
  readonly #server = new MemoryServer({ now: () => this.#now });
  #referee: Referee;
  #network: Network;
  #gadgets: Gadget[];
  #backups: (() => void)[] = [];
  #heldAtRestore = new Map<Gadget, Task[]>();

  constructor(
    seed: number,
    private readonly fault: Fault,
  ) {
    this.#dice = new Dice(seed);
  }

  async play(): Promise<string[]> {
    await this.#setUp();
    const events: [number, () => unknown][] = [
      [30, () => this.#edit()],
      [8, () => this.#sync(this.#someTab())],
      [14, () => this.#syncUndisturbed(this.#someTab())],
      [42, () => this.#disturbStep()],
      [2, () => this.#crash()],
      [0.4, () => this.#wipe()],
      [1, () => this.#backUp()],
      [1, () => this.#restore()],
      [0.8, () => this.#letMarksExpire()],
    ];
    for (let event = 0; event < EVENTS; event++) {
      this.#now += SECOND;
      await this.#dice.weighted(events)();
      await settled();
    }
    await this.#comeToRest();

    const rows = rowsOn(this.#server);
    for (const gadget of this.#gadgets) {
      await assertConverged(gadget, rows);
      assertAppliedOrReported(gadget, this.#referee);
      assertGivenBack(gadget, this.#heldAtRestore.get(gadget) ?? [], rows, this.#referee);
    }
    return [...this.#referee.effective, ...this.#network.seen];
  }

  async #setUp(): Promise<void> {
    const { store } = this.#server;
    for (const id of PEOPLE) await this.#server.seedUser(id);
    const members = { ann: "owner", bob: "editor", cy: this.#dice.pick(["editor", "viewer"]) };
    const tasks = ["one", "two"].map((id) => aTask({ id, listId: "home", createdBy: "ann", tags: ["red"] }));
    await this.#server.seed(aList({ id: "home", members }), ...tasks);
    for (const method of this.fault.tables ? ["read", "write"] : []) {
      const real = store[method].bind(store);
      store[method] = (work) => real((tables) => work(this.fault.tables(tables)));
    }
    this.#referee = new Referee(rowsOn(this.#server).values());
    this.#network = new Network(this.#server, this.#referee, this.#steps, this.#dice.pick([2, 5, 100, 100]));
    this.#gadgets = [this.#newGadget("ann", 2), ...PEOPLE.map((id) => this.#newGadget(id, 1))];
    this.#backUp();
    await settled();
    for (const { tabs } of this.#gadgets) await this.#syncUndisturbed(tabs[0]);
  }

  #newGadget(userId: string, tabCount: number): Gadget {
    return new Gadget(userId, tabCount, {
      steps: this.#steps,
      fresh: () => this.#fresh(),
      remoteFor: (isAlive) => {
        const remote = this.#network.remoteFor(isAlive);
        return this.fault.remote?.(remote) ?? remote;
      },
      newClock: () => {
        const error = this.#dice.pick([0, 0, HOUR, -400 * DAY, 4000 * DAY]);
        // The milliseconds make every reading in a history differ from all others.
        return { now: () => this.#now + error + (++this.#count % 997), after: () => () => undefined };
      },
    });
  }

  /** Ids are in no order, so that spaces are met in any. */
  #fresh(): string {
    return `${this.#dice.pick(["a", "m", "z"])}${++this.#count}`;
  }

  #someTab(): Tab {
    return this.#dice.pick(this.#dice.pick(this.#gadgets).tabs);
  }

  #edit(): void {
    const gadget = this.#dice.pick(this.#gadgets);
    const tab = this.#dice.pick(gadget.tabs);
    const { replica } = tab.device;
    const [name, make] = this.#dice.weighted(
      Object.entries(MAKERS).map(([key, [weight, maker]]) => [weight, [key, maker]]),
    );
    const rows = replica.observe({ run: (all) => all }).value;
    const args = make({ dice: this.#dice, rows, fresh: () => this.#fresh(), lastChanges: tab.lastChanges });
    const outcome = args && replica.apply([{ name, args }]);
    if (!outcome?.ok) return;
    tab.lastChanges = outcome.value;
    this.log.push(`${gadget.userId}: ${name} ${JSON.stringify(args)}`);
  }

  #sync(tab: Tab): void {
    if (tab.syncing) return;
    tab.syncing = true;
    // A sync that throws is a bug, and fails the run as an unhandled rejection.
    void tab.device.sync(new AbortController().signal).then(() => (tab.syncing = false));
  }

  /** Lets a sync run its course, past whatever else is on its way, which is thereby delayed. */
  async #syncUndisturbed(tab: Tab): Promise<void> {
    const delayed = this.#steps.filter(({ kind }) => kind !== "disk");
    this.#sync(tab);
    await this.#drain((step) => !delayed.includes(step));
  }

  async #drain(isDue: (step: Step) => boolean): Promise<void> {
    for (let turns = 0; ; turns++) {
      ok(turns < 5000, "A device never stops talking");
      await settled();
      const index = this.#steps.findIndex(isDue);
      if (index < 0) return;
      const [step] = this.#steps.splice(index, 1);
      this.log.push(`  ${step.kind}: ${step.name}`);
      await step.happen();
    }
  }

  /** Any step may come next, which delays and reorders the others. */
  async #disturbStep(): Promise<void> {
    const [step] = this.#steps.splice(this.#dice.below(this.#steps.length), 1);
    if (!step) return;
    const fate = this.#dice.weighted([
      [8, "happens"],
      [1, "fails"],
      [step.kind === "request" ? 1 : 0, "is doubled"],
      [step.kind === "request" ? 1 : 0, "times out"],
    ]);
    this.log.push(`  ${step.kind}: ${step.name} ${fate}`);
    if (fate === "is doubled" || fate === "times out") this.#steps.push(step);
    await (fate === "fails" || fate === "times out" ? step.fail() : step.happen());
  }

  #crash(): void {
    const gadget = this.#dice.pick(this.#gadgets);
    this.log.push(`a tab of ${gadget.userId} crashes`);
    gadget.crash(this.#dice.below(gadget.tabs.length));
  }

  #wipe(): void {
    const index = this.#dice.below(this.#gadgets.length);
    const { userId, tabs } = this.#gadgets[index];
    this.log.push(`a device of ${userId} is wiped`);
    for (const tab of tabs) tab.alive = false;
    this.#gadgets[index] = this.#newGadget(userId, tabs.length);
  }

  #backUp(): void {
    const [data, rewindReferee] = [this.#server.store.data, this.#referee.backUp()];
    const number = this.#backups.push(() => {
      this.log.push(`backup ${number} is restored`);
      this.#server.store.data = data;
      rewindReferee();
    });
    this.log.push(`backup ${number} is made`);
  }

  /** The server stops for a restore, which cuts every connection. */
  async #restore(): Promise<void> {
    do {
      await this.#drain(({ kind }) => kind === "disk");
      for (const step of this.#steps.splice(0)) step.fail();
      await settled();
    } while (this.#steps.length > 0);
    this.#dice.pick(this.#backups)();

    for (const gadget of this.#gadgets) {
      const { rows } = await gadget.ledger();
      const isTheirs = (row) => {
        const list = rows.get(row.listId);
        return (
          list?.members[gadget.userId] === "owner" ||
          (mayEdit(list, gadget.userId) && row.createdBy === gadget.userId)
        );
      };
      this.#heldAtRestore.set(
        gadget,
        [...rows.values()].filter((row) => row.kind === "task" && isTheirs(row)),
      );
    }
  }

  async #letMarksExpire(): Promise<void> {
    this.log.push("the deletion marks expire");
    this.#now += (MARK_DAYS + 1) * DAY;
    await expireMarks(this.#server);
    this.#referee.forgetMarks();
  }

  /** The trouble ends. All sync until a whole round changes nothing. */
  async #comeToRest(): Promise<void> {
    this.log.push("the trouble ends");
    const tabs = this.#gadgets.flatMap((gadget) => gadget.tabs);
    await this.#drain(() => true);
    for (let round = 0; round < MOST_ROUNDS_TO_REST; round++) {
      // A refusal changes no row, and still has to reach every tab.
      const before = this.#server.store.data;
      const isQuiet = () => {
        const { spaces, devices } = this.#server.store.data;
        return spaces === before.spaces && devices === before.devices;
      };
      for (const tab of tabs) await this.#syncUndisturbed(tab);
      const isSent = ({ device }: Tab) => {
        const { head, unsaved } = device.replica.state.value;
        return head.outbox.length + unsaved === 0;
      };
      if (isQuiet() && tabs.every(isSent)) return;
    }
    throw new Error("The devices never come to rest");
  }
}
