import { expect, it } from "vitest";
import { SECOND } from "../../../domain/clock.ts";
import { aTask, INBOX, LONG_AGO } from "../../../testing/builders.ts";
import { probe } from "../../../testing/test-probe.ts";
import { Stage } from "../../testing/stage.ts";
import { ListModel } from "./list-model.ts";

const titles = ({ open, completed }) => [...open, ...completed].map(({ title }) => title);
const someTasks = () =>
  Stage.with(aTask({ id: "a" }), aTask({ id: "b", completedAt: LONG_AGO }), aTask({ id: "c" }));

it("is loading, and not empty, until the first pull has ended", async () => {
  const stage = await Stage.unopened();
  const model = new ListModel(stage.scope, INBOX);
  expect(model.state.value.vacancy).toBe("loading");

  await stage.device.open();
  expect(model.state.value.vacancy).toBe("empty");
});

it("follows a change from another device", async () => {
  const stage = await someTasks();
  const other = await stage.anotherDevice();
  const states = probe().watch(new ListModel(stage.scope, INBOX).state);
  expect(titles(await states.next())).toEqual(["a", "c", "b"]);

  await other.edit({ name: "trash", args: { ids: ["a"] } });
  expect(titles(await states.next())).toEqual(["c", "b"]);
});

it("remembers its filter", async () => {
  const stage = await someTasks();
  new ListModel(stage.scope, INBOX).setFilter("completed");

  expect(titles(new ListModel(stage.scope, INBOX).state.value)).toEqual(["b"]);
});

it("lets a ticked row linger before it leaves", async () => {
  const stage = await someTasks();
  const model = new ListModel(stage.scope, INBOX);
  model.setFilter("active");
  model.setCompleted(stage.device.task("a"), true);

  expect(await stage.nextMessage()).toMatchObject({
    text: "Task marked complete",
    action: { label: "Undo" },
  });
  expect(model.state.value.open).toMatchObject([{ id: "a", completedAt: expect.any(String) }, { id: "c" }]);
  await stage.server.clock.advance(SECOND);
  expect(titles(model.state.value)).toEqual(["c"]);
});

it("clears completed tasks, and brings them back on Undo", async () => {
  const stage = await someTasks();
  const model = new ListModel(stage.scope, INBOX);
  model.clearCompleted();
  const message = await stage.nextMessage();
  expect([message.text, model.state.value.canClear]).toEqual(["1 completed task cleared", false]);

  message.action.run();
  expect((await stage.nextMessage()).text).toBe("Undone");
  expect(titles(model.state.value)).toEqual(["a", "c", "b"]);
});

it("offers Retry when a refresh fails", async () => {
  const stage = await someTasks();
  stage.device.remote.disconnect();
  new ListModel(stage.scope, INBOX).refresh();

  expect(await stage.nextMessage()).toMatchObject({
    text: "Can't reach the server.",
    isError: true,
    action: { label: "Retry" },
  });
});

it("shows no error for a refresh that the screen's closing cut short", async () => {
  const stage = await someTasks();
  stage.device.remote.disconnect();
  new ListModel(stage.scope, INBOX).refresh();
  stage.closeScreen();

  await expect(stage.effects.next()).rejects.toThrow("none came");
});
