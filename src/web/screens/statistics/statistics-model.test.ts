import { expect, it } from "vitest";
import { DAY } from "../../../domain/clock.ts";
import { aList, aTask } from "../../../testing/builders.ts";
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

it("follows a tick, midnight and the first day of the week", async () => {
  const stage = await Stage.with(
    aList({ id: "work" }),
    aTask({ id: "a", listId: "work", due: "2026-12-21" }),
  );
  const { scope } = stage;
  const { state } = new StatisticsModel(scope);
  expect(state.value.lists).toMatchObject([{ list: { id: "work" }, active: 1, completed: 0 }]);

  scope.repository.apply([{ name: "completeTask", args: { id: "a" } }]);
  expect(state.value).toMatchObject({
    lists: [{ active: 0, completed: 1 }],
    streaks: { current: 1 },
    onTime: { count: 1, of: 1 },
  });
  expect(state.value.weeks.at(-1)).toEqual({ start: "2026-12-21", count: 1 });

  scope.repository.apply([{ name: "editSettings", args: { set: { firstDay: 7 } } }]);
  await stage.server.clock.advance(DAY);
  expect(state.value.weeks.at(-1)).toEqual({ start: "2026-12-20", count: 1 });
  expect(state.value.days.slice(-2).map(({ count }) => count)).toEqual([1, 0]);
});

it("still shows the history once every task has been cleared", async () => {
  const at = "2026-12-21T08:00:00.000Z";
  const { state } = new StatisticsModel((await Stage.with(aTask({ completedAt: at, deletedAt: at }))).scope);

  expect(state.value).toMatchObject({ shares: { total: 0 }, lists: [], streaks: { current: 1 } });
});
