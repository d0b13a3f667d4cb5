import { expect, it } from "vitest";
import { Zone } from "../../../domain/dates/zone.ts";
import { Calendar, conventionsOf } from "../../dates/calendar.ts";
import { repeats } from "../../messages/en-repeats.ts";
import { en } from "../../messages/en.ts";
import { describeRepeat } from "./repeat-words.ts";

const calendar = new Calendar("2026-12-21", new Zone("Europe/Berlin"), conventionsOf("en-GB"), en.dates);

it.each([
  ["MONTHLY;INTERVAL=3", "Every 3 months"],
  ["WEEKLY;BYDAY=MO,TU,WE,TH,FR", "Every weekday"],
  ["WEEKLY;INTERVAL=2;BYDAY=FR,MO,WE", "Every 2 weeks on Monday, Wednesday and Friday"],
  ["MONTHLY;BYDAY=-1FR;COUNT=5", "Monthly on the last Friday, 5 times"],
  ["MONTHLY;BYMONTHDAY=-1,12,22", "Monthly on the 12th, 22nd and last day"],
  ["MONTHLY;BYMONTHDAY=13;BYDAY=FR", "Monthly on the 13th if it is a Friday"],
  ["MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1", "Monthly on the last weekday"],
  ["MONTHLY;BYMONTHDAY=29,30;BYSETPOS=-1", "Monthly on the 29th and 30th, only the last of each month"],
  ["YEARLY;BYMONTH=11;BYDAY=4TH", "Yearly on the 4th Thursday in November"],
  ["YEARLY;BYWEEKNO=20;BYDAY=MO", "Yearly on Monday in the 20th week"],
  ["YEARLY;BYYEARDAY=111", "Yearly on the 111th day of the year"],
  ["DAILY;BYHOUR=9,17;BYMINUTE=30;UNTIL=20270131", "Daily at 09:30 and 17:30, until 31 Jan 2027"],
  ["HOURLY;BYMINUTE=0", "Hourly at minute 0"],
  ["OFTEN", "A rule that cannot be read: FREQ=OFTEN"],
])("says %s as %j", (rule, words) => {
  expect(describeRepeat({ rule: `FREQ=${rule}`, from: "due" }, calendar, repeats)).toBe(words);
});

it("says when a repeat counts from completion", () => {
  const repeat = { rule: "FREQ=DAILY;INTERVAL=3", from: "completion" } as const;
  expect(describeRepeat(repeat, calendar, repeats)).toBe("Every 3 days after completion");
});
