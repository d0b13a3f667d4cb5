import { describe, expect, it } from "vitest";
import { SECOND } from "../../../domain/clock.ts";
import { aList, aTask, INBOX, LONG_AGO } from "../../../testing/builders.ts";
import { probe } from "../../../testing/test-probe.ts";
import { Stage } from "../../testing/stage.ts";
import { offerListCommands } from "./list-commands.ts";
import { ListModel } from "./list-model.ts";
import { specFor } from "./spec-for-page.ts";

const someTasks = () =>
  Stage.with(aTask({ id: "a" }), aTask({ id: "b", completedAt: LONG_AGO }), aTask({ id: "c" }));
const section = { kind: "section", id: "later", listId: INBOX, name: "Later", rank: "a0", deletedAt: null };

function show(stage, path = "/inbox") {
  stage.goTo(path);
  const { page } = stage.route.value;
  const model = new ListModel(stage.scope, page, specFor(stage.scope, page));
  offerListCommands(stage.scope, model);
  return model;
}

/** Headings as "#Name", and a ">" for each level of nesting. */
function outline({ items }) {
  const rows = Array.from({ length: items.length }, (_, index) => items.at(index));
  return rows
    .map((row) => (row.kind === "task" ? ">".repeat(row.depth) + row.task.title : `#${row.group.title}`))
    .join(" ");
}

it("is loading, and not empty, until the first pull has ended", async () => {
  const stage = await Stage.unopened();
  const model = show(stage);
  expect(model.state.value.vacancy).toBe("loading");

  await stage.device.open();
  expect(model.state.value.vacancy).toBe("empty");
});

it("follows a change from another device", async () => {
  const stage = await someTasks();
  const other = await stage.anotherDevice();
  const states = probe().watch(show(stage).state);
  expect(outline(await states.next())).toBe("a c b");

  await other.edit({ name: "trash", args: { ids: ["a"] } });
  expect(outline(await states.next())).toBe("c b");
});

it("remembers its filter", async () => {
  const stage = await someTasks();
  show(stage).setOptions({ filter: "completed" });

  expect(outline(show(stage).state.value)).toBe("b");
});

describe("pages", () => {
  const rows = [
    section,
    aList({ id: "work", name: "Work" }),
    aList({ id: "old", archivedAt: LONG_AGO }),
    aTask({ id: "late", due: "2026-12-18", tags: ["x"] }),
    aTask({ id: "now", due: "2026-12-21", sectionId: "later" }),
    aTask({ id: "step", parentId: "now", due: "2026-12-22" }),
    aTask({ id: "far", listId: "work", due: "2027-02-01", tags: ["x"] }),
    aTask({ id: "shelved", listId: "old", due: "2026-12-21", tags: ["x"] }),
  ];

  it.each([
    ["/inbox", "late #Later now >step"],
    ["/all", "#Inbox late now >step #Work far"],
    ["/today", "#Overdue late #Today now"],
    [
      "/upcoming",
      "#Overdue late #Today now #Tomorrow step #Wednesday #Thursday #Friday #Saturday #Sunday #1 Feb 2027 far",
    ],
    ["/tags/x", "late far"],
    ["/search?q=tag:x", "late shelved far"],
    ["/lists/old", "shelved"],
    ["/lists/gone", ""],
  ])("%s shows %j", async (path, expected) => {
    expect(outline(show(await Stage.with(...rows), path).state.value)).toBe(expected);
  });
});

describe("ticking", () => {
  it.each([
    ["a task", {}, "Task marked complete"],
    ["a repeat", { repeat: { rule: "FREQ=DAILY", from: "due" } }, "Task marked complete. Next: Tomorrow"],
  ])("%s lets its row linger, ticked, before it leaves", async (_, fields, message) => {
    const stage = await Stage.with(
      aTask({ id: "a", due: "2026-12-21", ...fields }),
      aTask({ id: "c", due: "2026-12-21" }),
    );
    const model = show(stage, "/today");
    model.setOptions({ filter: "active" });
    model.setCompleted(stage.device.task("a"), true);

    expect(await stage.nextMessage()).toMatchObject({ text: message, action: { label: "Undo" } });
    expect(model.state.value.items.tasks()).toMatchObject([
      { id: "a", completedAt: expect.any(String) },
      { id: "c" },
    ]);
    await stage.server.clock.advance(SECOND);
    expect(outline(model.state.value)).toBe("c");
  });

  it("a lingering repeat again takes the completion back", async () => {
    const stage = await Stage.with(aTask({ due: "2026-12-21", repeat: { rule: "FREQ=DAILY", from: "due" } }));
    const model = show(stage);
    model.setCompleted(stage.device.task("task"), true);
    model.setCompleted(model.state.value.items.at(0).task, false);
    await stage.effects.skipAll();

    expect(model.state.value.items.tasks()).toMatchObject([{ due: "2026-12-21", completedAt: null }]);
  });
});

describe("keys", () => {
  it.each([
    ["j j Alt+ArrowUp", "b a #Later c"],
    ["j j Alt+ArrowDown", "a #Later b c"],
    ["j j j Alt+ArrowUp", "a b c #Later"],
    ["j j ]", "a >b #Later c"],
    ["j j ] [", "a b #Later c"],
    ["j j ] ArrowLeft ArrowLeft", "a #Later c"],
    ["j Shift+ArrowDown Alt+ArrowDown", "#Later a b c"],
    ["j Delete Delete", "#Later c"],
    ["j Shift+ArrowDown Shift+ArrowDown Shift+ArrowUp Delete", "#Later c"],
    ["Mod+a Escape Delete", "a b #Later c"],
  ])("%s leave %j", async (keys, expected) => {
    const stage = await Stage.with(
      section,
      aTask({ id: "a" }),
      aTask({ id: "b" }),
      aTask({ id: "c", sectionId: "later" }),
    );
    const model = show(stage);
    for (const key of keys.split(" ")) stage.scope.commands.press(key);
    await stage.effects.skipAll();

    expect(outline(model.state.value)).toBe(expected);
  });

  it("do nothing to a task that has left the page", async () => {
    const stage = await someTasks();
    const model = show(stage);
    model.selection.step(1);
    model.selection.toggle("c");
    model.setOptions({ filter: "completed" });

    expect(stage.scope.commands.press("Delete")).toBe(false);
  });
});

it("clears completed tasks, and brings them back on Undo", async () => {
  const stage = await someTasks();
  const model = show(stage);
  model.clearCompleted();
  const message = await stage.nextMessage();
  expect([message.text, model.allCompleted()]).toEqual(["1 completed task cleared", []]);

  message.action.run();
  expect((await stage.nextMessage()).text).toBe("Undone");
  expect(outline(model.state.value)).toBe("a c b");
});

it("shows the latest completed tasks, more of them on scrolling, and clears them all", async () => {
  const done = (index) => aTask({ id: `t${index}`, completedAt: new Date(index * SECOND).toISOString() });
  const stage = await Stage.with(...Array.from({ length: 900 }, (_, index) => done((index * 7) % 900)));
  const model = show(stage);
  const ends = () => [0, -1].map((at) => model.state.value.items.completed.at(at).id);
  expect(ends()).toEqual(["t899", "t700"]);

  model.completed.showMore();
  expect(ends()).toEqual(["t899", "t100"]);
  model.clearCompleted();
  expect((await stage.nextMessage()).text).toBe("900 completed tasks cleared");
});

it("offers Retry when a refresh fails", async () => {
  const stage = await someTasks();
  stage.device.remote.disconnect();
  show(stage).refresh();

  expect(await stage.nextMessage()).toMatchObject({
    text: "Can't reach the server.",
    isError: true,
    action: { label: "Retry" },
  });
});

it("shows no error for a refresh that the screen's closing cut short", async () => {
  const stage = await someTasks();
  stage.device.remote.disconnect();
  show(stage).refresh();
  stage.closeScreen();

  await expect(stage.effects.next()).rejects.toThrow("none came");
});
