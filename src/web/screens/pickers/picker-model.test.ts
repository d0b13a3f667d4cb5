import { expect, it } from "vitest";
import { aList, aTask } from "../../../testing/builders.ts";
import { Stage } from "../../testing/stage.ts";
import { PickerModel } from "./picker-model.ts";

async function picking(picker) {
  const stage = await Stage.with(
    aList({ name: "Home" }),
    aList({ id: "theirs", name: "Homework", members: { me: "viewer" } }),
    aTask({ id: "timed", due: "2026-12-18T09:00[Europe/Berlin]", tags: ["Phone"] }),
    aTask({ id: "plain" }),
  );
  const model = new PickerModel(stage.scope, picker, ["timed", "plain"]);
  async function enter(typed) {
    model.type(typed);
    model.state.value.choices[0].run();
    await stage.effects.skipAll();
    return [stage.device.task("timed"), stage.device.task("plain")];
  }
  return { model, enter };
}

it.each([
  ["due", "tom", [{ due: "2026-12-22T09:00[Europe/Berlin]" }, { due: "2026-12-22" }]],
  [
    "due",
    "5 jan 5pm",
    [{ due: "2027-01-05T17:00[Europe/Berlin]" }, { due: "2027-01-05T17:00[Europe/Berlin]" }],
  ],
  ["due", "no date", [{ due: null }, { due: null }]],
  ["start", "next week", [{ start: "2026-12-28" }, { start: "2026-12-28" }]],
  ["priority", "2", [{ priority: "medium" }, { priority: "medium" }]],
  ["tags", "@phone", [{ tags: ["Phone"] }, { tags: ["Phone"] }]],
  ["tags", "errand", [{ tags: ["Phone", "errand"] }, { tags: ["errand"] }]],
  ["move", "hom", [{ listId: "list" }, { listId: "list" }]],
])("sets %s from %j on every task", async (picker, typed, expected) => {
  expect(await (await picking(picker)).enter(typed)).toMatchObject(expected);
});

it("offers no list that the person cannot change", async () => {
  expect((await picking("move")).model.state.value.choices.map(({ label }) => label)).toEqual([
    "Inbox",
    "Home",
  ]);
});

it("says so when a time is not one", async () => {
  const { model } = await picking("due");
  model.setTime("soonish");

  expect(model.state.value.error).toBe("That isn't a time. Try 9am or 17:30.");
});
