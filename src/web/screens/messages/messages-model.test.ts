import { expect, it } from "vitest";
import { MINUTE } from "../../../domain/clock.ts";
import { VirtualClock } from "../../../testing/virtual-clock.ts";
import { MessagesModel } from "./messages-model.ts";

it("keeps a message while it is held, and not for long after", async () => {
  const clock = new VirtualClock();
  const model = new MessagesModel(clock);
  model.show({ type: "message", text: "Task added" });
  model.hold();
  await clock.advance(MINUTE);
  expect(model.state.value.text).toBe("Task added");

  model.release();
  await clock.advance(MINUTE);
  expect(model.state.value).toBeUndefined();
});

it("runs a message's action once", () => {
  const model = new MessagesModel(new VirtualClock());
  let runs = 0;
  model.show({ type: "message", text: "Task added", action: { label: "Undo", run: () => runs++ } });
  model.act();
  model.act();

  expect(runs).toBe(1);
});
