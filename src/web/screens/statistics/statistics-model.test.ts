import { expect, it } from "vitest";
import { aTask } from "../../../testing/builders.ts";
import { settled } from "../../../testing/virtual-clock.ts";
import { Stage } from "../../testing/stage.ts";
import { StatisticsModel } from "./statistics-model.ts";

it("is empty with no tasks", async () => {
  expect(new StatisticsModel((await Stage.with()).scope).state.value).toEqual({ kind: "empty" });
});

it("fails when the disk cannot be read, and recovers on Retry", async () => {
  const stage = await Stage.unopened(aTask());
  stage.device.store.failsReads = true;
  await stage.device.open();
  const model = new StatisticsModel(stage.scope);
  expect(model.state.value).toEqual({ kind: "failed" });

  stage.device.store.failsReads = false;
  model.retry();
  await settled();
  expect(model.state.value).toMatchObject({ kind: "shown", shares: { active: { count: 1, percent: 100 } } });
});
