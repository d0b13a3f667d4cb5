import { expect, it } from "vitest";
import { RowSet } from "../../domain/model/row-set.ts";
import { anInbox, aTask, LONG_AGO } from "../../testing/builders.ts";
import { shortIdsIn, taskWithId } from "./short-ids.ts";

const [ONE, TWIN, OTHER] = ["0-a12345678", "0-b12345678", "0-c8765abcd"];
const holding = (...tasks) => new RowSet([anInbox(), ...tasks.map((task) => aTask(task))]);

it("makes a short id longer only where two end alike, and each finds its task", () => {
  const rows = holding({ id: ONE }, { id: TWIN }, { id: OTHER });
  const short = [ONE, TWIN, OTHER].map(shortIdsIn(rows));

  expect(short).toEqual(["a12345678", "b12345678", "8765abcd"]);
  expect(short.map((id) => taskWithId(rows, id).id)).toEqual([ONE, TWIN, OTHER]);
});

it("refuses to guess between two active tasks, and names both", () => {
  expect(() => taskWithId(holding({ id: ONE }, { id: TWIN }), "12345678")).toThrow(
    /0-a12345678.*\n.*0-b12345678/,
  );
});

it("takes a printed id for the active task, but guesses nothing from fewer characters", () => {
  const rows = holding({ id: ONE, completedAt: LONG_AGO }, { id: TWIN });

  expect(taskWithId(rows, "12345678").id).toBe(TWIN);
  expect(() => taskWithId(rows, "5678")).toThrow("More than one");
});

it("reads an id in capitals, and not one of three characters", () => {
  expect(taskWithId(holding({ id: OTHER }), "ABCD").id).toBe(OTHER);
  expect(() => taskWithId(holding({ id: OTHER }), "bcd")).toThrow("at least 4 characters");
});
