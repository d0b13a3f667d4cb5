import { beforeEach, expect, it } from "vitest";
import { aTask } from "../testing/builders.ts";
import { MemoryServer } from "../testing/fakes/memory-server.ts";
import { TestDevice } from "../testing/test-device.ts";
import { settled } from "../testing/virtual-clock.ts";
import { UndoHistory } from "./undo-history.ts";

const rename = (title) => ({ name: "editTask", args: { id: "task", set: { title } } });
let server, device, history;
const act = (intent, step) => history.record(device.replica.apply([intent]).value, step);

beforeEach(async () => {
  server = new MemoryServer();
  await server.seedUser();
  await server.seed(aTask({ id: "task", title: "zero" }));
  device = await new TestDevice(server).open();
  history = new UndoHistory(device.replica, server.clock);
});

it("undoes and redoes several steps, also once they have synced", async () => {
  act(rename("one"));
  act(rename("two"));
  await settled();

  const titles = ["undo", "undo", "undo", "redo", "redo"].map((way) =>
    history[way]().ok ? device.task("task").title : "-",
  );
  expect(titles).toEqual(["one", "zero", "-", "one", "two"]);
  await settled();
  expect((await server.row("task")).title).toBe("two");
});

it("undoes a step that grew as one", () => {
  act(rename("one two"), act(rename("one")));
  history.undo();

  expect(device.task("task").title).toBe("zero");
});

it("has nothing to redo after a new edit", () => {
  act(rename("one"));
  history.undo();
  act(rename("two"));

  expect(history.redo()).toEqual({ ok: false, error: "nothing" });
});

it("says so when another device has overtaken the step", async () => {
  act(rename("mine"));
  await (await new TestDevice(server).open()).edit(rename("theirs"));

  expect(history.undo()).toEqual({ ok: false, error: "overtaken" });
});

it("undoes a chosen step, once, and leaves a later one", () => {
  const step = act(rename("one"));
  act({ name: "completeTask", args: { id: "task" } });
  expect([history.undo(step).ok, history.undo(step).error]).toEqual([true, "nothing"]);
  expect(device.titles("completed")).toEqual(["zero"]);
});

it("starts a new step when the one that was growing has been undone", () => {
  const step = act(rename("one"));
  history.undo();
  act(rename("two"), step);
  expect([history.undo().ok, device.task("task").title]).toEqual([true, "zero"]);
});

it("remembers a hundred steps", () => {
  const [first, second] = [act(rename("one")), act(rename("two"))];
  for (let count = 0; count < 99; count++) history.record([]);
  expect([history.undo(second).ok, history.undo(first).error]).toEqual([true, "nothing"]);
});

it("passes on the refusal when the task has been purged", async () => {
  act(rename("one"));
  await device.edit(...["trash", "purge"].map((name) => ({ name, args: { ids: ["task"] } })));
  expect(history.undo()).toEqual({ ok: false, error: "notFound" });
});
