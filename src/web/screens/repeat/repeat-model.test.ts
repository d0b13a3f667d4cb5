import { expect, it } from "vitest";
import { aTask, type TaskFields } from "../../../testing/builders.ts";
import { repeats } from "../../messages/en-repeats.ts";
import { Stage } from "../../testing/stage.ts";
import { RepeatModel } from "./repeat-model.ts";

const open = async (fields: TaskFields) =>
  new RepeatModel((await Stage.with()).scope, aTask(fields), repeats);
const repeat = (rule: string) => ({ rule: `FREQ=${rule}`, from: "due" }) as const;

it("offers the usual repeats, and moves a due date that does not fit one", async () => {
  const { choices } = (await open({ due: "2026-12-26T09:00", repeat: repeat("MONTHLY") })).state.value;

  expect(choices.map(({ label, change }) => [label, change])).toEqual([
    ["Daily", { repeat: repeat("DAILY") }],
    ["Every weekday", { repeat: repeat("WEEKLY;BYDAY=MO,TU,WE,TH,FR"), due: "2026-12-28T09:00" }],
    ["Weekly on Saturday", { repeat: repeat("WEEKLY") }],
    ["Monthly", { repeat: repeat("MONTHLY") }],
    ["Yearly", { repeat: repeat("YEARLY") }],
    ["Don’t repeat", { repeat: null }],
  ]);
  expect(choices.filter(({ isCurrent }) => isCurrent)).toMatchObject([{ label: "Monthly" }]);
});

it("says a custom rule in words, with its dates, and gives an undated task the first", async () => {
  const model = await open({});
  model.toggleWeekday(1);
  model.toggleWeekday(4);
  model.toggleWeekday(1);
  model.edit({ interval: "2", ending: "count", count: "2" });

  expect(model.state.value.preview.value).toEqual({
    sentence: "Every 2 weeks on Thursday, 2 times",
    dates: ["Thursday 24 December", expect.stringMatching(/^Thursday,? 7 January 2027$/)],
    change: { repeat: repeat("WEEKLY;INTERVAL=2;BYDAY=TH;COUNT=2"), due: "2026-12-24" },
  });
});

it.each([
  ["2027-01-29", ["On the 29th", "On the last Friday", "On the last day"]],
  ["2027-02-22", ["On the 22nd", "On the 4th Monday", "On the last Monday", "On the last day"]],
])("offers each way to come back to %s monthly", async (due, labels) => {
  const model = await open({ due });
  model.setUnit("monthly");
  expect(model.state.value.monthly.map(({ label }) => label)).toEqual(labels);
});

it("keeps the parts of an imported rule that it has no field for", async () => {
  const model = await open({
    due: "2027-01-29",
    repeat: repeat("MONTHLY;BYDAY=TH,FR;BYSETPOS=-1;UNTIL=20280101T120000Z"),
  });
  model.edit({ interval: "3" });

  expect(model.state.value.preview.value.change).toEqual({
    repeat: repeat("MONTHLY;INTERVAL=3;BYDAY=TH,FR;BYSETPOS=-1;UNTIL=20280101T120000Z"),
  });
});

it.each([
  [{ interval: "" }, "Repeat every 1 to 9,999, as a whole number."],
  [{ ending: "count", count: "1.5" }, "End after 1 to 99,999 times."],
  [{ ending: "until" }, "Choose the last day."],
  [{ ending: "until", until: "2026-12-20" }, "This repeat has no dates. Choose a later end, or other days."],
])("has nothing to save for %j, and says why", async (fields, error) => {
  const model = await open({});
  model.edit(fields);
  expect(model.state.value.preview).toEqual({ ok: false, error });
});
