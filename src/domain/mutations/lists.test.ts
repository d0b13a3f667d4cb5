import { expect, it } from "vitest";
import { aComment, aFilter, aList, aSection, aTask, INBOX, ME } from "../../testing/builders.ts";
import { Workbench } from "../../testing/workbench.ts";

const bench = () => new Workbench(aList(), aSection(), aFilter(), aTask(), aComment());

it.each([
  [
    "addList",
    { name: " Home " },
    { kind: "list", name: "Home", color: "gray", isInbox: false, members: { me: "owner" } },
  ],
  ["addList", { name: "Home", color: "red" }, { color: "red" }],
  ["addSection", { listId: "list", name: " Later " }, { kind: "section", listId: "list", name: "Later" }],
  [
    "addFilter",
    { name: " Soon ", query: "due:today" },
    { kind: "filter", userId: ME, name: "Soon", query: "due:today" },
  ],
])("%s %j makes a row, unless the id is taken", (name, args, row) => {
  const rows = bench();
  rows.apply({ name, args: { id: "new", ...args } });
  expect(rows.get("new")).toMatchObject({ ...row, deletedAt: null });
  expect(rows.refusalOf({ name, args: { id: "task", ...args } })).toBe("idTaken");
});

it.each([
  ["editList", "list"],
  ["editSection", "section"],
  ["editFilter", "filter"],
])("%s changes only what it names, and only in a %s", (name, id) => {
  const rows = bench();
  const before = rows.get(id);
  rows.apply([{ name: " New " }, { rank: "a0" }].map((set) => ({ name, args: { id, set } })));
  expect(rows.get(id)).toEqual({ ...before, name: "New", rank: "a0" });
  expect(rows.refusalOf({ name, args: { id: "task", set: { name: "New" } } })).toBe("notFound");
});

it("rewords a comment, and sets a preference", () => {
  const rows = bench();
  rows.apply({ name: "editComment", args: { id: "comment", text: " New " } });
  rows.apply({ name: "editSettings", args: { set: { theme: "dark" } } });
  expect([rows.get("comment").text, rows.get(ME).theme, rows.get(ME).firstDay]).toEqual([
    "New",
    "dark",
    null,
  ]);
});

it("keeps the Inbox as it was made", () => {
  expect(bench().refusalOf({ name: "editList", args: { id: INBOX, set: { name: "New" } } })).toBe(
    "inboxIsFixed",
  );
});

it.each([
  ["addSection", { id: "new", listId: ME, name: "Later" }],
  ["editTask", { id: "gone", set: {} }],
  ["moveTask", { id: "gone", listId: INBOX, sectionId: null, parentId: null, rank: "a0" }],
  ["completeTask", { id: "gone" }],
  ["reopenTask", { id: "gone" }],
  ["advanceRepeat", { id: "gone", occurrence: null, rule: "", next: {} }],
  ["tagTasks", { ids: ["gone"], add: ["a"] }],
  ["restore", { ids: ["gone", ME] }],
  ["revert", { steps: [{ id: "gone", from: {}, to: {} }] }],
])("refuses %s of what is not there", (name, args) => {
  expect(bench().refusalOf({ name, args })).toBe("notFound");
});

it.each(["trash", "purge", "clearCompleted"])("lets %s pass over what is gone, and over settings", (name) => {
  expect(bench().apply({ name, args: { ids: ["gone", ME] } })).toEqual([]);
});
