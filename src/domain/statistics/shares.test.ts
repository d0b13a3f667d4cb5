import { expect, it } from "vitest";
import { aTask, LONG_AGO } from "../../testing/builders.ts";
import { Workbench } from "../../testing/workbench.ts";
import { countByState, sharesOf } from "./shares.ts";

const sharesFor = (...tasks) => sharesOf(countByState().run(new Workbench(...tasks)));

it("gives counts, and percentages to one decimal, without the trash", () => {
  const tasks = [
    aTask({ id: "a" }),
    aTask({ id: "b" }),
    aTask({ id: "c", completedAt: LONG_AGO }),
    aTask({ id: "d", deletedAt: LONG_AGO }),
  ];

  expect(sharesFor(...tasks)).toEqual({
    total: 3,
    active: { count: 2, percent: 66.7 },
    completed: { count: 1, percent: 33.3 },
  });
});

it("gives zeros for no tasks", () => {
  expect(sharesFor()).toEqual({
    total: 0,
    active: { count: 0, percent: 0 },
    completed: { count: 0, percent: 0 },
  });
});
