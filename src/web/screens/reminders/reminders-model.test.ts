import { expect, it } from "vitest";
import { MINUTE } from "../../../domain/clock.ts";
import { aTask } from "../../../testing/builders.ts";
import { Stage } from "../../testing/stage.ts";
import { RemindersModel } from "./reminders-model.ts";

async function waiting() {
  const stage = await Stage.with(aTask({ due: "2026-12-21T10:30", reminders: [{ minutesBefore: 10 }] }));
  stage.device.remote.disconnect();
  return { stage, clock: stage.server.clock, model: new RemindersModel(stage.scope) };
}

it("shows a reminder on time offline, again after a snooze, and completes the task on Done", async () => {
  const { stage, clock, model } = await waiting();
  await clock.advance(20 * MINUTE - 1);
  expect(model.state.value).toEqual([]);
  await clock.advance(1);
  model.answer(model.state.value[0], "snooze");
  expect([(await stage.nextMessage()).text, model.state.value]).toEqual(["Snoozed for 10 minutes", []]);

  await clock.advance(10 * MINUTE);
  model.answer(model.state.value[0], "done");
  expect([(await stage.nextMessage()).text, stage.device.titles("completed")]).toEqual([
    "Task marked complete",
    ["A task"],
  ]);
});

it("takes a reminder away when its task is opened, and not when another is", async () => {
  const { stage, clock, model } = await waiting();
  await clock.advance(20 * MINUTE);

  stage.goTo("/inbox/tasks/other");
  expect(model.state.value).toHaveLength(1);
  stage.goTo(`/inbox/tasks/${model.state.value[0].taskId}`);
  expect(model.state.value).toEqual([]);
});

it("leaves it to the device's notifications when they are on, once, whichever tab is first", async () => {
  const { stage, clock, model } = await waiting();
  const otherTab = new RemindersModel(stage.scope);
  await stage.notifier.turnOn();
  await clock.advance(25 * MINUTE);

  expect([stage.notifier.shown.length, model.state.value, otherTab.state.value]).toEqual([1, [], []]);
});
