import { expect, it } from "vitest";
import { completionOf } from "../../domain/model/completion.ts";
import { newSettings } from "../../domain/model/settings.ts";
import {
  aComment,
  aFilter,
  aList,
  anInbox,
  aSection,
  aTask,
  INBOX,
  LONG_AGO,
  ME,
} from "../../testing/builders.ts";
import { lostRows } from "./lost-rows.ts";

const byId = (rows) => new Map(rows.map((row) => [row.id, row]));
const lost = (held, reloaded) => lostRows(byId(held), byId(reloaded), ME).map(({ id }) => id);
const listAs = (role) =>
  aList({ id: INBOX, members: role === "owner" ? { me: role } : { me: role, other: "owner" } });
const edited = (row) => ({ ...row, stamps: { deletedAt: 1 } });

it("gives each row after those that it needs, and no kind that it does not know", () => {
  const held = [
    completionOf(aTask(), LONG_AGO),
    aComment(),
    aTask({ id: "subsub", parentId: "sub" }),
    aTask(),
    aTask({ id: "sub", parentId: "task" }),
    aSection(),
    anInbox(),
    aFilter(),
    edited(newSettings(ME)),
    { kind: "habit", id: "habit", listId: INBOX },
  ];
  expect(lost(held, [newSettings(ME)])).toEqual([
    ME,
    "filter",
    INBOX,
    "section",
    "task",
    "sub",
    "subsub",
    "comment",
    "task@",
  ]);
});

it("gives a row that the server has only if it was edited later", () => {
  const [a, b] = [aTask({ id: "a" }), aTask({ id: "b" })];
  expect(lost([anInbox(), edited(a), b], [anInbox(), a, edited(b)])).toEqual(["a"]);
});

it.each([
  ["owner", "viewer", [INBOX, "task", "comment"]],
  ["viewer", "owner", [INBOX, "task", "comment"]],
  ["editor", "viewer", ["task"]],
  ["viewer", "viewer", []],
])("as a list's %s, who is its %s on the server, gives %j of other people's rows", (here, there, ids) => {
  const rows = [aTask({ createdBy: "other" }), aComment({ authorId: "other" })];
  const gone = aComment({ id: "gone", authorId: "other" });
  expect(lost([...[listAs(here), ...rows].map(edited), gone], [listAs(there), ...rows])).toEqual(ids);
});

it("gives only a person's own work from another's list that is out of reach", () => {
  const held = [
    listAs("editor"),
    aSection(),
    aTask({ id: "made" }),
    aTask({ id: "edited", createdBy: "other", history: [{ by: "other" }, { by: ME }] }),
    aTask({ id: "theirs", createdBy: "other", history: [{ by: "other" }] }),
    aComment(),
    aComment({ id: "their-comment", authorId: "other" }),
  ];
  expect(lost(held, [])).toEqual(["made", "edited", "comment"]);
});
