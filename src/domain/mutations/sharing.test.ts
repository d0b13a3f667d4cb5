import { describe, expect, it } from "vitest";
import { aComment, aList, aTask, INBOX, ME } from "../../testing/builders.ts";
import { Workbench } from "../../testing/workbench.ts";
import { newSettings } from "../model/settings.ts";
import { undo } from "../use-cases/undo.ts";

const shared = (...more) =>
  new Workbench(
    aList({ members: { me: "owner", editor: "editor", viewer: "viewer" } }),
    aTask({ listId: "list" }),
    ...more,
  );
const share = (userId, id = "list") => ({
  name: "shareList",
  args: { id, userId, person: "Claimed", role: "editor" },
});
const unshare = (userId) => ({ name: "unshareList", args: { id: "list", userId } });
const handOver = (userId) => ({ name: "handOverList", args: { id: "list", userId } });
const assign = (assigneeId) => ({ name: "editTask", args: { id: "task", set: { assigneeId } } });
const comment = { name: "addComment", args: { id: "comment", taskId: "task", text: " Soon " } };

it.each([
  [ME, share("guest"), undefined],
  [ME, share("guest", INBOX), "inboxIsFixed"],
  [ME, share(ME), "ownerStays"],
  ["editor", share("guest"), "ownerOnly"],
  [ME, unshare("viewer"), undefined],
  ["viewer", unshare("viewer"), undefined],
  ["editor", unshare("viewer"), "ownerOnly"],
  [ME, unshare(ME), "ownerStays"],
  [ME, handOver("stranger"), "notMember"],
  ["editor", handOver("editor"), "ownerOnly"],
  ["editor", assign("viewer"), undefined],
  ["editor", assign("stranger"), "notMember"],
  ["viewer", comment, "readOnly"],
  ["stranger", comment, "notFound"],
  ["stranger", share("guest"), "notFound"],
  ["stranger", handOver("editor"), "notFound"],
  ["stranger", unshare("viewer"), "notFound"],
  ["stranger", unshare("stranger"), undefined],
  ["editor", { name: "trash", args: { ids: ["list"] } }, "ownerOnly"],
])("as %s, answers case %# with its refusal", (actor, intent, refusal) => {
  expect(shared().refusalOf(intent, actor)).toBe(refusal);
});

it("takes a new member's name from their account where every account is known", () => {
  const rows = Object.assign(shared(newSettings("guest", "Guest")), { holdsEveryone: true });
  rows.apply(share("guest"));

  expect(rows.get("list").names).toEqual({ me: ME, guest: "Guest" });
  expect(rows.refusalOf(share("nobody"))).toBe("noSuchPerson");
});

it("takes the name that it is given on a device, which knows no other account", () => {
  const rows = shared();
  rows.apply(share("guest"));
  expect(rows.get("list")).toMatchObject({
    members: { guest: "editor" },
    names: { me: ME, guest: "Claimed" },
  });
});

it("tells only the owner whether a person exists", () => {
  const rows = Object.assign(shared(), { holdsEveryone: true });
  expect(rows.refusalOf(share("nobody"), "editor")).toBe("ownerOnly");
  expect(rows.refusalOf(handOver("nobody"), "editor")).toBe("ownerOnly");
});

it("removes just the member who is named", () => {
  const rows = shared();
  rows.apply(unshare("viewer"));
  expect(rows.get("list").members).toEqual({ me: "owner", editor: "editor" });
});

it("lets a task be edited whose assignee has left", () => {
  const rows = shared(aTask({ listId: "list", assigneeId: "gone" }));
  expect(rows.refusalOf({ name: "editTask", args: { id: "task", set: { title: "New" } } })).toBeUndefined();
  expect(rows.refusalOf(assign("stranger"))).toBe("notMember");
});

it("has one owner after a handover", () => {
  const rows = shared();
  rows.apply(handOver("viewer"));

  expect(rows.get("list").members).toEqual({ me: "editor", editor: "editor", viewer: "owner" });
});

describe("moving a task out of a shared list", () => {
  it("takes its comments along and drops an assignee who is not there, and an undo brings both back", () => {
    const rows = shared();
    rows.apply([comment, assign("editor")], "editor");
    const moved = rows.apply({
      name: "moveTask",
      args: { id: "task", listId: INBOX, sectionId: null, parentId: null, rank: "a0" },
    });
    expect([rows.get("comment").listId, rows.task("task").assigneeId]).toEqual([INBOX, null]);

    rows.apply(undo(moved, rows.now));
    expect([rows.get("comment").listId, rows.task("task").assigneeId]).toEqual(["list", "editor"]);
    expect(rows.get("comment")).not.toHaveProperty("writtenIn");
  });

  it("does not let an editor delete another's comment by taking the task to a list of their own", () => {
    const own = ["own", "other"].map((id) => aList({ id, members: { editor: "owner" } }));
    const rows = shared(...own, aComment({ listId: "list" }));
    for (const { id: listId } of own) {
      const args = { id: "task", listId, sectionId: null, parentId: null, rank: "a0" };
      rows.apply({ name: "moveTask", args }, "editor");
      expect(rows.refusalOf({ name: "trash", args: { ids: ["comment"] } }, "editor")).toBe("authorOnly");
    }
    const row = { ...rows.get("comment"), deletedAt: rows.now, stamps: { deletedAt: 1 } };
    expect(rows.apply({ name: "giveBack", args: { row } }, "editor")).toEqual([]);
  });
});

it("lets only its author reword a comment, and also the owner delete it", () => {
  const rows = shared(aList({ members: { me: "owner", editor: "editor", other: "editor" } }));
  rows.apply(comment, "editor");
  const reword = { name: "editComment", args: { id: "comment", text: "Never" } };
  const remove = { name: "trash", args: { ids: ["comment"] } };

  expect(rows.get("comment")).toMatchObject({ text: "Soon", authorId: "editor" });
  expect(["editor", ME].map((actor) => rows.refusalOf(reword, actor))).toEqual([undefined, "authorOnly"]);
  expect([ME, "other"].map((actor) => rows.refusalOf(remove, actor))).toEqual([undefined, "authorOnly"]);
});
