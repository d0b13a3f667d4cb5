import { describe, expect, it } from "vitest";
import { aComment, aFilter, aList, aSection, aTask, INBOX, LONG_AGO, ME } from "../../testing/builders.ts";
import { Workbench } from "../../testing/workbench.ts";
import { completionOf } from "../model/completion.ts";
import { newSettings } from "../model/settings.ts";
import { stamped } from "./mutation.ts";

const give = (row, stamps) => ({ name: "giveBack", args: { row: stamps ? { ...row, stamps } : row } });
const members = { me: "owner", editor: "editor", other: "editor" };

/** The row as the server holds it afterwards. */
function afterGiving(held, row, stamps, actor) {
  const rows = new Workbench(...held);
  rows.apply(give(row, stamps), actor);
  return rows.get(row.id);
}

describe("a row that the server lacks", () => {
  it.each([
    ["task", aTask],
    ["list", aList],
    ["section", aSection],
    ["filter", aFilter],
    ["completion", () => completionOf(aTask(), LONG_AGO)],
  ])("comes back as it was, and once, if it is a %s", (_, build) => {
    const rows = new Workbench();
    expect(rows.apply([give(build()), give(build())]).map(({ after }) => after)).toEqual([build()]);
  });

  it("stays away if it was purged since", () => {
    const rows = Object.assign(new Workbench(), { hasMark: (id) => id === "task" });
    expect(rows.apply(give(aTask()))).toEqual([]);
  });

  it.each([
    ["a task with no list", () => aTask({ listId: "gone" }), "notFound"],
    ["a section that is in no list", () => aSection({ listId: ME }), "notFound"],
    ["a completion in two spaces", () => ({ ...completionOf(aTask(), LONG_AGO), userId: ME }), "notFound"],
    ["another person's filter", () => aFilter({ userId: INBOX }), "notFound"],
    ["a new person's settings", () => newSettings("stranger"), "notFound"],
    ["another person's list", () => aList({ members: { other: "owner", me: "editor" } }), "notFound"],
    ["a list with two owners", () => aList({ members: { other: "owner", me: "owner" } }), "ownerStays"],
    ["a comment with no task", () => aComment({ taskId: "gone" }), "notFound"],
    ["another person's comment", () => aComment({ taskId: "there", authorId: "other" }), "authorOnly"],
    ["a row with the id of another kind", () => aSection({ id: "there" }), "notFound"],
  ])("is refused if it is %s", (_, build, refusal) => {
    expect(new Workbench(aTask({ id: "there" })).refusalOf(give(build()))).toBe(refusal);
  });

  it("speaks for no one but its giver", () => {
    const history = [ME, "other"].map((by) => ({ at: LONG_AGO, by, field: "title", from: "", to: "" }));
    const task = aTask({ createdBy: "other", history, tags: ["a", "a"] });
    expect(afterGiving([], task)).toMatchObject({ createdBy: ME, history: [{ by: ME }], tags: ["a"] });
  });

  it("lands at the top and unassigned, with no stamp for either, while its parent and assignee are missing", () => {
    const task = afterGiving([], aTask({ parentId: "gone", assigneeId: "gone" }), {
      place: 5,
      assigneeId: 5,
      title: 5,
    });
    expect([task.parentId, task.assigneeId, task.stamps]).toEqual([null, null, { title: 5 }]);
  });

  it("returns to its parent and assignee when they are there", () => {
    const task = aTask({ parentId: "parent", assigneeId: ME });
    expect(afterGiving([aTask({ id: "parent" })], task)).toEqual(task);
  });

  it("follows its task to another list, if it is a comment", () => {
    expect(afterGiving([aList(), aTask({ listId: "list" })], aComment()).listId).toBe("list");
  });

  it("does not become a second Inbox, or bring made-up names", () => {
    expect(afterGiving([], aList({ isInbox: true, names: { other: "Made up" } }))).toEqual(aList());
  });
});

describe("a task that the server has", () => {
  it("takes the fields that were edited later, with their stamps, and keeps the rest", () => {
    const held = aTask({ title: "Since", id: "task", notes: "Since", stamps: { title: 9, priority: 1 } });
    const task = afterGiving([held], aTask({ priority: "high", createdBy: "other" }), {
      title: 5,
      priority: 5,
      createdBy: 5,
    });
    expect(task).toMatchObject({ title: "Since", notes: "Since", priority: "high", createdBy: ME });
    expect(task.stamps).toEqual({ title: 9, priority: 5 });
  });

  it("is left alone by a copy that has nothing later", () => {
    expect(new Workbench(aTask()).apply(give(aTask({ rank: "a0" })))).toEqual([]);
  });

  it("gains and loses just the tags that came and went later", () => {
    const held = aTask({ tags: ["both", "since", "removed"], stamps: { "tag:since": 9, "tag:dropped": 9 } });
    const stamps = { "tag:both": 5, "tag:removed": 5, "tag:added": 5, "tag:dropped": 5 };
    expect(afterGiving([held], aTask({ tags: ["added", "dropped", "both"] }), stamps)).toMatchObject({
      tags: ["both", "since", "added"],
      stamps: { "tag:added": 5, "tag:removed": 5, "tag:dropped": 9 },
    });
  });

  it.each([
    ["takes notes that grew out of its own", [1, 2, 3], "given", [1, 2, 3]],
    ["keeps the lines of both rival notes", [1, 3], "held\ngiven", [1, 2, 3]],
    ["keeps notes that grew out of the given ones", [1], "held", [1, 2]],
  ])("%s", (_, trail, notes, notesTrail) => {
    const held = aTask({ notes: "held", notesTrail: [1, 2] });
    expect(afterGiving([held], aTask({ notes: "given", notesTrail: trail }), { title: 1 })).toMatchObject({
      notes,
      notesTrail,
    });
  });

  it.each([
    [4, INBOX, null, 5],
    [5, "list", ME, 5],
    [6, "list", ME, 6],
  ])(
    "with a place and assignee from time 5, given those from time %i, is in %s",
    (stamp, listId, assigneeId, kept) => {
      const held = [aList(), aTask({ stamps: { place: 5, assigneeId: 5 } })];
      const stamps = { title: 1, place: stamp, assigneeId: stamp };
      expect(afterGiving(held, aTask({ listId: "list", assigneeId: ME }), stamps)).toMatchObject({
        listId,
        assigneeId,
        stamps: { place: kept, assigneeId: kept },
      });
    },
  );

  it("loses an assignee who was taken off later", () => {
    expect(afterGiving([aTask({ assigneeId: ME })], aTask(), { assigneeId: 5 }).assigneeId).toBeNull();
  });

  it.each([
    ["goes to the trash without a subtask that the giver never saw", LONG_AGO, null],
    ["keeps its subtasks otherwise", null, "task"],
  ])("%s", (_, deletedAt, parentId) => {
    const rows = new Workbench(
      aTask(),
      aTask({ id: "new", parentId: "task" }),
      aTask({ id: "old", parentId: "task", deletedAt: LONG_AGO }),
    );
    rows.apply(give(aTask({ deletedAt }), { deletedAt: 5 }));
    expect([rows.task("new").parentId, rows.task("old").parentId]).toEqual([parentId, "task"]);
  });
});

describe("a list that the server has", () => {
  it("gains and loses just the members that came and went later", () => {
    const held = aList({ members, names: { other: "Other", editor: "Editor" } });
    const given = aList({
      members: { me: "owner", guest: "viewer", unstamped: "editor" },
      names: { guest: "Guest", editor: "Editor" },
    });
    const list = afterGiving(
      [held],
      { ...given, name: "Lost" },
      { name: 5, "member:guest": 5, "member:other": 5 },
    );
    expect(list.members).toEqual({ me: "owner", editor: "editor", guest: "viewer" });
    expect(list.names).toEqual({ me: ME, other: "Other", editor: "Editor", guest: "Guest" });
    expect(list).toMatchObject({ name: "Lost", stamps: { "member:guest": 5, "member:other": 5 } });
  });

  it("does not gain a member whose account is gone", () => {
    const rows = Object.assign(new Workbench(aList()), { holdsEveryone: true });
    rows.apply(give(aList({ members }), { "member:editor": 5 }));
    expect(rows.get("list").members).toEqual({ me: "owner" });
  });

  it("keeps its owner when the given members would leave it none", () => {
    const given = aList({ name: "Lost", members: { me: "editor" } });
    expect(afterGiving([aList()], given, { name: 5, "member:me": 5 })).toMatchObject({
      name: "Lost",
      members: { me: "owner" },
    });
  });

  it("is not an editor's to give, whatever their copy says", () => {
    const claim = give(aList({ members: { editor: "owner" } }), { "member:editor": 5 });
    expect(new Workbench(aList({ members })).refusalOf(claim, "editor")).toBe("ownerOnly");
  });
});

it.each([
  ["editor", "Reworded", LONG_AGO],
  [ME, "A comment", LONG_AGO],
  ["other", "A comment", null],
])("takes from %s only what they may change of an editor's comment", (actor, text, deletedAt) => {
  const comment = aComment({ listId: "list", authorId: "editor" });
  const held = [aList({ members }), aTask({ listId: "list" }), comment];
  const given = { ...comment, text: "Reworded", deletedAt: LONG_AGO };
  expect(afterGiving(held, given, { text: 5, deletedAt: 5 }, actor)).toMatchObject({ text, deletedAt });
});

it("takes a later preference, and never a person's name", () => {
  const given = { ...newSettings(ME, "Claimed"), theme: "dark" };
  expect(afterGiving([], given, { theme: 5, userName: 5 })).toMatchObject({ theme: "dark", userName: ME });
});

it("is stamped by the server as it came, where an edit is stamped now and a new or purged row not at all", () => {
  const [before, after] = [aTask(), aTask({ priority: "high", stamps: { priority: 5 } })];
  const kept = (name, change) => stamped({ id: "task", ...change }, { name }, 100).after;
  expect(["giveBack", "editTask"].map((name) => kept(name, { before, after }).stamps)).toEqual([
    { priority: 5 },
    { priority: 100 },
  ]);
  expect([kept("addTask", { after: before }), kept("purge", { before })]).toEqual([before, undefined]);
});
