import { expect, it } from "vitest";
import { readMutation } from "../../protocol/mutations.ts";
import { aList, aTask, INBOX, LONG_AGO, ME } from "../../testing/builders.ts";
import { Workbench } from "../../testing/workbench.ts";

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
    aList({ id: "list", isInbox: true, members: { [ME]: "owner", ann: "editor" } }),
    aTask({ id: "task", createdBy: "ann", history: [{ at: LONG_AGO, by: "ann", field: "title" }] }),
    { kind: "comment", id: "comment", taskId: "task", text: "Yes", createdAt: LONG_AGO, authorId: "ann" },
    { kind: "filter", id: "filter", name: "Mine", query: "a", rank: "a0", userId: "ann" },
    { kind: "completion", id: "task@", listId: null, at: LONG_AGO, due: null, userId: "ann" },
  );

  const changes = bench.apply(readMutation({ ...forged, at: LONG_AGO }));

  expect(changes).toHaveLength(5);
  expect(JSON.stringify(changes)).not.toContain("ann");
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
  ["notMember", aTask({ assigneeId: "ann" })],
])("is refused whole with %s", (refusal, row) => {
  expect(new Workbench().refusalOf(importing(aTask({ id: "fine" }), row))).toBe(refusal);
});
