import { expect, it } from "vitest";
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
  ["前天", "2026-12-14"],
  [" 后天 ", "2026-12-18"],
  ["大后天", "2026-12-19"],
  ["明日", "2026-12-17"],
  ["这周末", "2026-12-19"],
  ["下周末", "2026-12-26"],
  ["下周", "2026-12-21"],
  ["下下周", "2026-12-28"],
  ["10天后", "2026-12-26"],
  ["3日后", "2026-12-19"],
  ["两个月后", "2027-02-16"],
  ["一年后", "2027-12-16"],
  ["月底", "2026-12-31"],
  ["下下月底", "2027-02-28"],
  ["下个月", "2027-01-16"],
  ["本月二十号", "2026-12-20"],
  ["1月5日", "2027-01-05"],
  ["今年1月5日", "2026-01-05"],
  ["2029年1月5日", "2029-01-05"],
  ["今晚", "2026-12-16"],
  ["今晚8点", "2026-12-16T20:00"],
  ["今晚12点", "2026-12-17T00:00"],
  ["明晚", "2026-12-17T19:00"],
  ["明天凌晨", "2026-12-17T05:00"],
  ["明天 下午", "2026-12-17T14:00"],
  ["明天7点", "2026-12-17T07:00"],
  ["明天6点钟", "2026-12-17T18:00"],
  ["明天 03:00", "2026-12-17T03:00"],
  ["明天10:20", "2026-12-17T10:20"],
  ["明天零点", "2026-12-17T00:00"],
  ["明天24点", "2026-12-18T00:00"],
  ["明天9pm", "2026-12-17T21:00"],
  ["明天3:10 am", "2026-12-17T03:10"],
  ["明天三点二十", "2026-12-17T15:20"],
  ["明天3点半", "2026-12-17T15:30"],
  ["半小时后", "2026-12-16T10:30"],
  ["2小时后", "2026-12-16T12:00"],
  ["下午", undefined],
  ["25点", undefined],
  ["3点60分", undefined],
  ["2月30日3点", undefined],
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
  ["每周一到周五", "FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR"],
  ["每个工作日", "FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR"],
  ["每周末", "FREQ=WEEKLY;BYDAY=SA,SU"],
  ["每周日", "FREQ=WEEKLY;BYDAY=SU"],
  ["每月底", "FREQ=MONTHLY;BYMONTHDAY=-1"],
  ["每月31号", "FREQ=MONTHLY;BYMONTHDAY=31"],
  ["每年12月8日", "FREQ=YEARLY;BYMONTH=12;BYMONTHDAY=8"],
  ["每年", "FREQ=YEARLY"],
  ["每晚", "FREQ=DAILY"],
  ["每天晚上12点", "FREQ=DAILY"],
  ["每周一9点", "FREQ=WEEKLY;BYDAY=MO"],
  ["每周一晚上12点", undefined],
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

it("takes the weekend to have begun on a Sunday", () => {
  const here = { ...context.here, now: Date.parse("2026-12-20T09:00Z") };
  expect(["周末", "this weekend"].map((typed) => readDate(typed, { ...context, here }))).toEqual([
    "2026-12-20",
    "2026-12-20",
  ]);
});

it("counts ahead to a whole minute", () => {
  const here = { ...context.here, now: Date.parse("2026-12-16T09:00:27Z") };
  expect(readDate("十分钟后", { ...context, here })).toBe("2026-12-16T10:10[Europe/Berlin]");
});

it("leaves a date that was turned back into text", () => {
  expect(readQuickAdd("明天下午3点开会", { ...context, ignored: ["明天下午3点"] }).fields).toEqual({});
});
