import { expect, it } from "vitest";
import { Zone } from "../../domain/dates/zone.ts";
import { Calendar, conventionsOf } from "../dates/calendar.ts";
import { describeRepeat } from "../screens/repeat/repeat-words.ts";
import { messages as simplified } from "./languages/zh-Hans.ts";
import { messages as traditional } from "./languages/zh-Hant.ts";

const calendarOf = ({ dates }) =>
  new Calendar("2026-12-21", new Zone("Asia/Taipei"), { ...conventionsOf("zh-CN"), hourCycle: 12 }, dates);

it.each([
  ["WEEKLY;BYDAY=MO", "每周一", "每週一"],
  ["WEEKLY;BYDAY=MO,TU,WE,TH,FR", "每个工作日", "每個工作日"],
  ["WEEKLY;INTERVAL=2;BYDAY=FR,MO", "每2周的星期一和星期五", "每2週的星期一和星期五"],
  ["MONTHLY;BYDAY=-1FR;COUNT=5", "每月最后一个星期五，共5次", "每月最後一個星期五，共5次"],
  ["MONTHLY;BYMONTHDAY=-1,12", "每月12日和最后一天", "每月12日和最後一天"],
  ["MONTHLY;BYMONTHDAY=13;BYDAY=FR", "每月13日（逢星期五）", "每月13日（逢星期五）"],
  ["YEARLY;BYMONTH=3;BYMONTHDAY=8", "每年3月8日", "每年3月8日"],
  [
    "DAILY;BYHOUR=15;BYMINUTE=0;UNTIL=20270131",
    "每天 下午3:00，直到2027年1月31日",
    "每天 下午3:00，直到2027年1月31日",
  ],
])("says %s as %s and %s", (rule, ...words) => {
  const say = (text) => describeRepeat({ rule: `FREQ=${rule}`, from: "due" }, calendarOf(text), text.repeats);

  expect([simplified, traditional].map(say)).toEqual(words);
});

it.each([simplified, traditional])("writes dates as $locale does", (text) => {
  const calendar = calendarOf(text);

  expect(calendar.longDay("2026-12-21")).toBe("12月21日 星期一");
  expect(calendar.wall({ day: "2026-12-22", time: "15:00" })).toBe("明天 下午3:00");
  expect(calendar.shortDay("2027-01-05")).toBe("2027年1月5日");
});

it("says where an import went wrong", () => {
  const fault = { code: "badValue", line: 3, field: "Due", value: "soon" };

  expect(simplified.transfer.problem(fault)).toBe("第 3 行：无法读取 Due 中的“soon”。");
  expect(traditional.transfer.problem(fault)).toBe("第 3 行：無法讀取 Due 中的「soon」。");
});
