import { expect, it } from "vitest";
import { readMutation } from "../../protocol/mutations.ts";
import { aList, aTask, INBOX, LONG_AGO, ME } from "../../testing/builders.ts";
import { Workbench } from "../../testing/workbench.ts";
import { isImportedId } from "./importing.ts";

const DERIVED = "00000000-0000-8000-8000-000000000000";
const importing = (...rows) => ({ name: "importRows", args: { rows } });

it("keeps the times that a task came with", () => {
  const bench = new Workbench();

  bench.apply(importing(aTask({ id: "old", completedAt: LONG_AGO })));

  expect(bench.task("old")).toMatchObject({
    createdAt: LONG_AGO,
    updatedAt: LONG_AGO,
    completedAt: LONG_AGO,
  });
});

it("makes everything the actor's own, whoever the request names", () => {
  const bench = new Workbench();
  const forged = importing(
    aList({ id: "list", isInbox: true, members: { [ME]: "owner", someone: "editor" } }),
    aTask({ id: "task", createdBy: "someone", history: [{ at: LONG_AGO, by: "someone", field: "title" }] }),
    { kind: "comment", id: "comment", taskId: "task", text: "Yes", createdAt: LONG_AGO, authorId: "someone" },
    { kind: "filter", id: "filter", name: "Mine", query: "a", rank: "a0", userId: "someone" },
    { kind: "completion", id: "task@", listId: null, at: LONG_AGO, due: null, userId: "someone" },
  );

  const changes = bench.apply(readMutation({ ...forged, at: LONG_AGO }));

  expect(changes).toHaveLength(5);
  expect(JSON.stringify(changes)).not.toContain("someone");
  expect(bench.get("list").isInbox).toBe(false);
});

it("passes over what another device has imported, and adds the rest", () => {
  const bench = new Workbench(aTask({ id: DERIVED, title: "Edited since" }));

  bench.apply(importing(aTask({ id: DERIVED, title: "Original" }), aTask({ id: "part", parentId: DERIVED })));

  expect(bench.task(DERIVED).title).toBe("Edited since");
  expect(bench.task("part").parentId).toBe(DERIVED);
});

it.each([
  ["idTaken", aTask({ id: INBOX })],
  ["notFound", aTask({ listId: "nowhere" })],
  ["blankTitle", aTask({ id: "task", title: " " })],
  ["notMember", aTask({ assigneeId: "someone" })],
])("is refused whole with %s", (refusal, row) => {
  expect(new Workbench().refusalOf(importing(aTask({ id: "fine" }), row))).toBe(refusal);
});

it("gives each kind of row its home, and tidies a task as adding does", () => {
  const bench = new Workbench();
  const completion = (id, listId) => ({ kind: "completion", id, listId, at: LONG_AGO, due: null });
  bench.apply(
    importing(
      { kind: "section", id: "section", listId: INBOX, name: "Later", rank: "a0" },
      aTask({ id: "task", title: " Two\r\nlines ", tags: ["a", "a"], sectionId: "section" }),
      { kind: "comment", id: "comment", taskId: "task", text: "Yes", createdAt: LONG_AGO },
      completion("a@", INBOX),
      completion("b@", null),
    ),
  );
  expect(bench.task("task")).toMatchObject({
    title: "Two lines",
    tags: ["a"],
    sectionId: "section",
    history: [],
  });
  expect(["section", "comment", "a@", "b@"].map((id) => bench.get(id))).toMatchObject([
    { listId: INBOX, deletedAt: null },
    { listId: INBOX, authorId: ME },
    { listId: INBOX, deletedAt: null },
    { userId: ME, deletedAt: null },
  ]);
});

it.each([
  { kind: "section", id: "section", listId: ME, name: "Later", rank: "a0" },
  { kind: "comment", id: "comment", taskId: "gone", text: "Yes", createdAt: LONG_AGO },
  { kind: "completion", id: "a@", listId: ME, at: LONG_AGO, due: null },
])("refuses a $kind with no home", (row) => {
  expect(new Workbench().refusalOf(importing(row))).toBe("notFound");
});

it("tells an imported id from one that a device made", () => {
  expect([DERIVED, DERIVED.replace("-8", "-7"), `x${DERIVED}`].map(isImportedId)).toEqual([
    true,
    false,
    false,
  ]);
});
