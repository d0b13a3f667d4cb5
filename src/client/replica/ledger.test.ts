import { beforeEach, expect, it } from "vitest";
import { aList, anInbox, aTask, INBOX, LONG_AGO, ME } from "../../testing/builders.ts";
import { Ledger } from "./ledger.ts";

let ledger;

const read = (record) => ledger.read({ revision: ledger.revision + 1, record });
const space = (id, rows, more) => ({
  id,
  cursor: `${id} cursor`,
  restarted: false,
  rows,
  removed: [],
  ...more,
});
const ids = () => [...ledger.rows.keys()].sort();
const numbers = (edits) => edits.map(({ sequence }) => sequence);

function pull(page, basedOn = ledger.head.pulls) {
  const pages = [{ spaces: [], lost: [], remaining: 0, lastSequence: 0, refusals: [], ...page }];
  read({ type: "pulled", basedOn, pages, userId: ME, at: LONG_AGO });
}

function edit(count, name = "completeTask") {
  read({
    type: "edited",
    edits: Array(count).fill({ mutation: { name, args: {}, at: LONG_AGO }, subject: "" }),
  });
}

beforeEach(() => {
  ledger = new Ledger();
  read({ type: "identified", deviceId: "first" });
  pull({
    spaces: [
      space(INBOX, [anInbox(), aTask()]),
      space("list", [aList(), aTask({ id: "other", listId: "list" })]),
    ],
  });
});

it("keeps the first id when two tabs name the device", () => {
  read({ type: "identified", deviceId: "second" });
  expect(ledger.head.deviceId).toBe("first");
});

it("ignores a pull that another tab's overtook", () => {
  pull({ lost: ["list"] }, 0);
  expect([ids(), ledger.head.pulls]).toEqual([[INBOX, "list", "other", "task"], 1]);
});

it("drops the rows and the cursor of a list that it has lost", () => {
  ledger.takeTouched();
  pull({ lost: ["list"] });
  expect([ids(), ledger.head.cursors]).toEqual([[INBOX, "task"], { inbox: "inbox cursor" }]);
  expect([[...ledger.takeTouched()], [...ledger.takeTouched()]]).toEqual([["list", "other"], []]);
});

it("removes a row only from the space that it has left", () => {
  pull({ spaces: [space(INBOX, [], { removed: ["task", "other", "unknown"] })] });
  expect(ids()).toEqual([INBOX, "list", "other"]);
});

it("gives back a list that the server has forgotten, under the names that a person knows", () => {
  pull({ forgotten: ["list"], lost: ["list"] });
  expect(ledger.head.outbox.map(({ mutation, subject }) => [mutation.name, subject])).toEqual([
    ["giveBack", "list"],
    ["giveBack", "other"],
  ]);
});

it("settles edits only at a pull's last page, and keeps each refusal until it is dismissed", () => {
  edit(4);
  const page = {
    lastSequence: 3,
    lastAt: LONG_AGO,
    refusals: [1, 3].map((sequence) => ({ sequence, reason: "cycle" })),
  };
  pull({ ...page, remaining: 1 });
  expect(numbers(ledger.head.outbox)).toEqual([1, 2, 3, 4]);
  pull(page);
  expect([numbers(ledger.head.outbox), numbers(ledger.head.refused)]).toEqual([[4], [1, 3]]);
  read({ type: "dismissed", sequence: 1 });
  expect(numbers(ledger.head.refused)).toEqual([3]);
});

it.each([
  [{ lastSequence: 3 }, null],
  [{ lastSequence: 2, lastAt: "2027-01-01T00:00:00.000Z" }, null],
  [{ lastSequence: 2, lastAt: "" }, "first"],
  [{ lastSequence: 0, lastAt: "2027-01-01T00:00:00.000Z" }, "first"],
])("with two edits made, and a server that says %j, has the id %s", (page, deviceId) => {
  edit(2);
  pull(page);
  expect(ledger.head.deviceId).toBe(deviceId);
});

it("tries a refused give-back again when the person's role changes, and not before", () => {
  edit(1, "giveBack");
  edit(1);
  pull({ lastSequence: 2, refusals: [1, 2].map((sequence) => ({ sequence, reason: "notFound" })) });
  const unchanged = space(INBOX, [aTask({ notes: "New" })]);
  pull({ lastSequence: 2, spaces: [unchanged, space("list", [aList({ name: "Renamed" })])] });
  expect(ledger.head.outbox).toEqual([]);
  pull({
    lastSequence: 2,
    spaces: [
      unchanged,
      space("list", [aTask({ id: "new", listId: "list" }), aList({ members: { me: "editor" } })]),
    ],
  });
  expect([numbers(ledger.head.outbox), numbers(ledger.head.refused)]).toEqual([[3], [2]]);
});

it("weighs the edits and rows since its checkpoint, and puts only their buckets in the next", () => {
  expect(new Ledger(ledger.checkpoint()).rows).toEqual(ledger.rows);
  ledger.checkpointSaved();
  edit(3);
  pull({ spaces: [space(INBOX, [aTask({ completedAt: LONG_AGO })])] });
  const { head, buckets } = ledger.checkpoint();
  expect([ledger.weight, head.rowCount]).toEqual([5, 4]);
  expect(buckets.map(({ tier, rows }) => [tier, rows.length])).toEqual([
    ["open", 0],
    ["settled", 1],
  ]);
});
