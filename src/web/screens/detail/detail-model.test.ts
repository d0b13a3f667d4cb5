import { expect, it } from "vitest";
import { SECOND } from "../../../domain/clock.ts";
import { aTask } from "../../../testing/builders.ts";
import { Stage } from "../../testing/stage.ts";
import { DetailModel } from "./detail-model.ts";

async function editing() {
  const stage = await Stage.with(aTask({ id: "task", title: "Old", notes: "one\ntwo" }));
  stage.goTo("/inbox/tasks/task/edit");
  return {
    stage,
    model: new DetailModel(stage.scope, "task"),
    pause: () => stage.server.clock.advance(2 * SECOND),
  };
}

it("says that a task is not found only once everything is loaded", async () => {
  const stage = await Stage.unopened();
  const model = new DetailModel(stage.scope, "unknown");
  expect(model.state.value.kind).toBe("loading");

  await stage.device.open();
  expect(model.state.value.kind).toBe("notFound");
});

it("saves at each pause, and confirms and undoes all of it as one", async () => {
  const { stage, model, pause } = await editing();
  model.type("title", "Buy ");
  await pause();
  expect([stage.device.task("task").title, model.state.value.title]).toEqual(["Buy", "Buy "]);

  model.type("title", "Buy milk");
  model.finishEditing();
  const message = await stage.nextMessage();
  expect([message.text, await stage.nextPath()]).toEqual(["Task saved", "/inbox/tasks/task"]);

  message.action.run();
  expect([(await stage.nextMessage()).text, model.state.value.title]).toEqual(["Undone", "Old"]);
});

it("stays in the editor on a blank title, and saves the notes all the same", async () => {
  const { stage, model } = await editing();
  model.type("title", " ");
  model.type("notes", "Kept");
  model.finishEditing();

  expect(model.state.value).toMatchObject({ isEditing: true, error: "A task needs a title." });
  expect(stage.device.task("task")).toMatchObject({ title: "Old", notes: "Kept" });
});

it("holds a typed field still while another device edits, and merges on saving", async () => {
  const { stage, model, pause } = await editing();
  model.type("notes", "one\ntwo\nmine");
  await (
    await stage.anotherDevice()
  ).edit({ name: "editTask", args: { id: "task", set: { title: "Theirs", notes: "theirs\none\ntwo" } } });
  expect(model.state.value).toMatchObject({ title: "Theirs", notes: "one\ntwo\nmine" });

  await pause();
  model.type("notes", "one\ntwo\nmine too");
  await pause();
  expect(stage.device.task("task").notes).toBe("theirs\none\ntwo\nmine too");
});

it.each([
  ["Back", (stage) => stage.goTo("/inbox/tasks/task")],
  ["the screen closing", (stage) => stage.closeScreen()],
])("saves on %s", async (_, leave) => {
  const { stage, model } = await editing();
  model.type("title", "New");
  leave(stage);

  expect([(await stage.nextMessage()).text, stage.device.task("task").title]).toEqual(["Task saved", "New"]);
});

it("keeps text that is too long to save, and says why", async () => {
  const { stage, model } = await editing();
  model.type("title", "x".repeat(2001));
  stage.closeScreen();

  expect((await stage.nextMessage()).text).toBe("A title can have at most 2,000 characters.");
  expect(new DetailModel(stage.scope, "task").state.value.title).toHaveLength(2001);
});

it("goes back to the list on deleting", async () => {
  const { stage, model } = await editing();
  model.delete();

  expect([await stage.nextPath(), (await stage.nextMessage()).text]).toEqual(["/inbox", "Task deleted"]);
  expect(stage.device.titles()).toEqual([]);
});
