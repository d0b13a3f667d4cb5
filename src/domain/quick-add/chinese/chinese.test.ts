import fc from "fast-check";
import { expect, it } from "vitest";
import { isTaskDate } from "../../dates/task-date.ts";
import { Zone } from "../../dates/zone.ts";
import { readQuickAdd } from "../read.ts";
import { readDate, readRepeat } from "../typed-date.ts";

const context = {
  here: { now: Date.parse("2026-12-16T09:00Z"), zone: new Zone("Europe/Berlin") },
  dateOrder: "ymd",
  lists: [{ id: "work", name: "工作" }],
  tags: [],
};

it.each([
  ["昨天", "2026-12-15"],
  ["周三", "2026-12-23"],
  ["本周三", "2026-12-16"],
  ["下週一", "2026-12-21"],
  ["下下个星期天", "2027-01-03"],
  ["周末", "2026-12-19"],
  ["兩週後", "2026-12-30"],
  ["下个月5号", "2027-01-05"],
  ["明年十二月二十一日", "2027-12-21"],
  ["5号", "2027-01-05"],
  ["周五上午9点", "2026-12-18T09:00"],
  ["明早", "2026-12-17T09:00"],
  ["明天中午12点", "2026-12-17T12:00"],
  ["明天中午1点", "2026-12-17T13:00"],
  ["明天凌晨两点零五分", "2026-12-17T02:05"],
  ["明天晚上十一点三刻", "2026-12-17T23:45"],
  ["１７：３０", "2026-12-16T17:30"],
  ["一个半小时后", "2026-12-16T11:30"],
  ["13月1日", undefined],
  ["3点70分", undefined],
  ["明天见", undefined],
])("reads the date %s as %s", (typed, date) => {
  expect(readDate(typed, context)).toBe(date?.includes("T") ? `${date}[Europe/Berlin]` : date);
});

it.each([
  ["每3天", "FREQ=DAILY;INTERVAL=3"],
  ["每两周的周五", "FREQ=WEEKLY;INTERVAL=2;BYDAY=FR"],
  ["每週二、四", "FREQ=WEEKLY;BYDAY=TU,TH"],
  ["每月1号和15号", "FREQ=MONTHLY;BYMONTHDAY=1,15"],
  ["每0天", undefined],
  ["每月32号", undefined],
  ["每年2月30日", undefined],
])("reads the repeat %s as %s", (typed, rule) => {
  expect(readRepeat(typed, context)?.repeat.rule).toBe(rule);
});

it("reads a date beside a list, a tag and a priority", () => {
  expect(readQuickAdd("明天写周报＃工作 ＠紧急 p1", context)).toMatchObject({
    title: "写周报",
    fields: { due: "2026-12-17", listId: "work", tags: ["紧急"], priority: "high" },
  });
});

it("counts ahead to a whole minute", () => {
  const here = { ...context.here, now: Date.parse("2026-12-16T09:00:27Z") };
  expect(readDate("十分钟后", { ...context, here })).toBe("2026-12-16T10:10[Europe/Berlin]");
});

it("leaves a date that was turned back into text", () => {
  expect(readQuickAdd("明天下午3点开会", { ...context, ignored: ["明天下午3点"] }).fields).toEqual({});
});

it("gives a valid date or none for any run of date words", () => {
  const words = "每 年 月 周 天 号 点 半 后 下 晚 今 零 两 十 三 0 31 999 : 开会".split(" ");
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...words), { maxLength: 7 }), (typed) => {
      const dates = [
        readDate(typed.join(""), context),
        readQuickAdd(`${typed.join("")}买菜`, context).fields.due,
      ];
      expect(dates.filter((date) => date !== undefined && !isTaskDate(date))).toEqual([]);
    }),
    { numRuns: 2000 },
  );
});
