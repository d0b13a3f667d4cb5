import { beforeEach, describe, expect, it } from "vitest";
import { byRank } from "../../domain/model/rank.ts";
import { selectTasks } from "../../domain/queries/tasks.ts";
import { aList, anInbox, aTask, countingIds, INBOX, LONG_AGO, ME } from "../../testing/builders.ts";
import { FaultyLocalStore } from "../../testing/fakes/faulty-local-store.ts";
import { settled, VirtualClock } from "../../testing/virtual-clock.ts";
import { bucketOf, fillBuckets } from "./buckets.ts";
import { EMPTY_HEAD } from "./records.ts";
import { Replica } from "./replica.ts";

const add = (id) => ({ name: "addTask", args: { id, listId: INBOX, title: id } });
const nothings = (count) => Array(count).fill({ name: "trash", args: { ids: [] } });
const idsIn = (replica, state = "open") =>
  replica.observe(selectTasks({ state, order: byRank })).value.map(({ id }) => id);

let store, replica;

const newReplica = () =>
  new Replica({
    userId: ME,
    store,
    clock: new VirtualClock(),
    newId: countingIds(),
    onWrite: () => undefined,
  });

/** A disk with an open and a completed task, whose checkpoint claims to hold `rowCount` rows. */
async function saveAccount(rowCount, ...more) {
  const rows = [anInbox(), aTask({ id: "open" }), aTask({ id: "done", completedAt: LONG_AGO }), ...more];
  const revision = await store.append({ type: "identified", deviceId: "device" });
  const head = { ...EMPTY_HEAD, deviceId: "device", rowCount };
  await store.saveCheckpoint({ revision, head, buckets: fillBuckets(rows.map(bucketOf), rows) });
}

/** Holds up the reading of the settled rows until the returned function is called. */
function holdSettledRows() {
  const load = store.load.bind(store);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  store.load = async (tiers) => (tiers.includes("open") || (await released), load(tiers));
  return release;
}

beforeEach(() => {
  store = new FaultyLocalStore();
  replica = newReplica();
});

describe("starting", () => {
  it.each([
    [3000, { nothing: [], everything: ["open", "done"] }],
    [3001, { nothing: [], open: ["open"], everything: ["open", "done"] }],
  ])("with %i rows goes through the stages %j", async (rowCount, expected) => {
    await saveAccount(rowCount);
    const stages = {};
    replica.state.subscribe(
      ({ loaded }) => (stages[loaded] = [...idsIn(replica), ...idsIn(replica, "completed")]),
    );
    expect(await Promise.all([replica.reconcile(), replica.reconcile()])).toEqual([true, true]);
    expect(stages).toEqual(expected);
  });

  it("says that the disk cannot be read, and recovers when it can", async () => {
    await saveAccount(3);
    store.failsReads = true;
    expect(await replica.reconcile()).toBe(false);
    expect(replica.state.value).toMatchObject({ loaded: "nothing", storageFailed: true });
    store.failsReads = false;
    expect(await replica.reconcile()).toBe(true);
    expect(replica.state.value).toMatchObject({ loaded: "everything", storageFailed: false });
  });

  it("saves edits while the settled rows load, and writes no checkpoint that would lack them", async () => {
    await saveAccount(5000);
    const release = holdSettledRows();
    const loading = replica.reconcile();
    await settled();
    replica.apply([add("new"), ...nothings(500)]);
    await settled();
    expect(replica.state.value).toMatchObject({ loaded: "open", unsaved: 0 });
    expect((await store.load(["open"])).records).toHaveLength(1);
    release();
    await loading;
    expect([idsIn(replica), idsIn(replica, "completed")]).toEqual([["open", "new"], ["done"]]);
  });

  it("reads everything again if another tab wrote a checkpoint between its two reads", async () => {
    await saveAccount(5000);
    const release = holdSettledRows();
    const loading = replica.reconcile();
    await settled();
    await saveAccount(5000, aTask({ id: "later" }));
    release();
    await loading;
    expect([idsIn(replica), idsIn(replica, "completed")]).toEqual([["later", "open"], ["done"]]);
  });

  it("keeps showing the open rows when the rest cannot be read", async () => {
    await saveAccount(5000);
    const release = holdSettledRows();
    const loading = replica.reconcile();
    await settled();
    store.failsReads = true;
    release();
    expect([await loading, idsIn(replica), replica.state.value.loaded]).toEqual([false, ["open"], "open"]);
  });
});

describe("a running replica", () => {
  beforeEach(async () => {
    await saveAccount(
      5,
      aList({ members: { me: "editor", other: "owner" } }),
      aTask({ id: "shared", listId: "list" }),
    );
    await replica.reconcile();
  });

  it("catches up after sleeping through several checkpoints", async () => {
    await saveAccount(5, aTask({ id: "later" }));
    await saveAccount(5, aTask({ id: "later" }));
    await replica.reconcile();
    expect(idsIn(replica)).toContain("later");
  });

  it("folds its journal into a checkpoint at 500 edits, and counts afresh from there", async () => {
    const lengths = [];
    for (const count of [498, 1, 1, 1]) {
      replica.apply(nothings(count));
      await settled();
      lengths.push((await store.load([])).records.length);
    }
    expect(lengths).toEqual([1, 2, 0, 1]);
  });

  it("takes no notice of a checkpoint that fails", async () => {
    store.saveCheckpoint = () => Promise.reject(new Error("The disk is full."));
    replica.apply(nothings(500));
    await settled();
    expect(replica.state.value).toMatchObject({ unsaved: 0, storageFailed: false });
  });

  it("keeps warning of an unsaved edit although other work succeeds", async () => {
    store.failsWrites = true;
    replica.apply([add("new")]);
    await settled();
    store.failsWrites = false;
    expect(await replica.dismissRefusal(1)).toBe(true);
    expect(replica.state.value).toMatchObject({ unsaved: 1, storageFailed: true });
  });

  it("keeps showing an edit that was written behind another tab's, and cannot be read back yet", async () => {
    await store.append({ type: "dismissed", sequence: 1 });
    store.failsReads = true;
    replica.apply([add("new")]);
    await settled();
    expect([idsIn(replica), replica.state.value.head.outbox]).toEqual([["open", "shared", "new"], []]);
    store.failsReads = false;
    await replica.reconcile();
    expect([idsIn(replica), replica.state.value.head.outbox.length]).toEqual([["open", "shared", "new"], 1]);
  });

  it("files each edit under the name that its row had", async () => {
    replica.apply([add("new"), { name: "editTask", args: { id: "open", set: { title: "Renamed" } } }]);
    replica.apply([{ name: "trash", args: { ids: ["shared"] } }]);
    replica.apply([{ name: "completeTask", args: { id: "done" } }, ...nothings(1)]);
    await settled();
    expect(replica.state.value.head.outbox.map(({ subject }) => subject)).toEqual([
      "new",
      "open",
      "shared",
      "done",
      "",
    ]);
  });

  it("leaves no trace of a refused edit, or of an undo that did nothing", async () => {
    const rename = (title) => ({ name: "editTask", args: { id: "open", set: { title } } });
    replica.apply([rename("One"), rename("Two"), rename("")]);
    replica.apply([
      { name: "revert", args: { steps: [{ id: "open", from: { title: "Other" }, to: { title: "Old" } }] } },
    ]);
    await settled();
    expect(replica.state.value.head.outbox).toEqual([]);
    expect(replica.observe({ run: (rows) => rows.get("open").title }).value).toBe("open");
  });

  it("drops a list that the person has left at once, with its tasks", () => {
    replica.apply([{ name: "unshareList", args: { id: "list", userId: ME } }]);
    expect(replica.observe({ run: (rows) => [...rows.inSpace("list")] }).value).toEqual([]);
  });

  it("updates a watched query once an edit, and runs an unwatched one afresh if it missed any", async () => {
    const query = {
      run: () => ["run"],
      update: (previous, changes) => [...previous, changes.map(({ id }) => id).join()],
    };
    const [watched, unwatched] = [replica.observe(query), replica.observe(query)];
    watched.subscribe(() => undefined);
    expect(unwatched.value).toEqual(["run"]);
    for (const intents of [[add("a"), add("b")], nothings(1), [add("c")]]) {
      replica.apply(intents);
      await settled();
    }
    expect([watched.value, unwatched.value]).toEqual([["run", "a,b", "c"], ["run"]]);
  });
});
