import { addDays, numbersOf, weekdayOf, type Day, type Weekday } from "../../dates/days.ts";
import { after, dayWith, endOfMonth, weekdayFrom } from "../calendar.ts";
import type { When } from "../language.ts";
import type { Unit } from "../recurrence.ts";
import { NUMBER, numberOf } from "./characters.ts";

type Rule = readonly [pattern: RegExp, read: (groups: string[], today: Day) => When | undefined];

const WEEK = "(?:周|星期|礼拜)";
/** The 五 of 周二五点 is an hour. */
const WEEKDAY = "[一二三四五六日天](?![十点])";
const DATE = `${NUMBER}[日号]`;
const UNIT = `(天|日|个?${WEEK}|个?月|年)`;
const NEAR_DAYS = ["前", "昨", "今", "明", "后", "大后"];

const rule = (pattern: string, read: Rule[1]): Rule => [new RegExp(`^(?:${pattern})`), read];
const on = (day: Day | undefined): When | undefined => (day === undefined ? undefined : { day });
const weekdayNamed = (name: string): Weekday => ("一二三四五六".indexOf(name) + 1 || 7) as Weekday;
const datesIn = (text: string): number[] => (text.match(new RegExp(NUMBER, "g")) ?? []).map(numberOf);

function unitNamed(name: string): Unit {
  return name.endsWith("月") ? "month" : name === "年" ? "year" : "天日".includes(name) ? "day" : "week";
}

/** How far 这, 下 or 下下 goes ahead. */
function stepsOf(word: string): number {
  return word.startsWith("下") ? word.length : 0;
}

/** The first that fits is the one. 今晚 and 每晚 leave their 晚 to be read as a time of day. */
const RULES: readonly Rule[] = [
  rule("每个?工作[日天]", () => ({ recurrence: { unit: "week", weekdays: [1, 2, 3, 4, 5] } })),
  rule(`每个?${WEEK}一[到至]${WEEK}?五`, () => ({ recurrence: { unit: "week", weekdays: [1, 2, 3, 4, 5] } })),
  rule(`每个?周末`, () => ({ recurrence: { unit: "week", weekdays: [6, 7] } })),
  rule(
    `每(${NUMBER})?个?${WEEK}的?${WEEK}?(${WEEKDAY}(?:[、和]?${WEEK}?${WEEKDAY})*)`,
    ([count = "", names = ""]) => ({
      recurrence: {
        unit: "week",
        interval: numberOf(count || "1"),
        weekdays: names.match(/[一二三四五六日天]/g)?.map(weekdayNamed),
      },
    }),
  ),
  rule("每个?月的?(?:最后一天|月?底)", () => ({ recurrence: { unit: "month", dates: [-1] } })),
  rule(`每个?月的?(${DATE}(?:[、和]${DATE})*)`, ([dates = ""]) => ({
    recurrence: { unit: "month", dates: datesIn(dates) },
  })),
  rule(`每年的?(${NUMBER})月(${DATE})`, ([month = "", date = ""]) => ({
    recurrence: { unit: "year", month: numberOf(month), dates: datesIn(date) },
  })),
  rule(`每 ?(${NUMBER})? ?${UNIT}`, ([count = "", unit = ""]) => ({
    recurrence: { unit: unitNamed(unit), interval: numberOf(count || "1") },
  })),
  rule("每(?=[早晚])", () => ({ recurrence: { unit: "day" } })),

  rule("(大后|[前昨今明后])天|([今明])(?:日|(?=[早晚]))", ([long = "", short = ""], today) =>
    on(addDays(today, NEAR_DAYS.indexOf(long || short) - NEAR_DAYS.indexOf("今"))),
  ),
  rule(`(?:[这本]个?)?周末`, (_, today) => on(weekdayOf(today) === 7 ? today : weekdayFrom(today, 6))),
  rule(`(下下?|[这本])个?${WEEK}([一二三四五六日天末])`, ([which = "", name = ""], today) =>
    on(addDays(today, 7 * stepsOf(which) + (name === "末" ? 6 : weekdayNamed(name)) - weekdayOf(today))),
  ),
  rule(`(下下?)个?${WEEK}`, ([which = ""], today) =>
    on(addDays(today, 7 * stepsOf(which) + 1 - weekdayOf(today))),
  ),
  rule(`${WEEK}([一二三四五六日天])`, ([name = ""], today) =>
    on(weekdayFrom(addDays(today, 1), weekdayNamed(name))),
  ),
  rule(`(${NUMBER}) ?${UNIT}[以之]?后`, ([count = "", unit = ""], today) =>
    on(after(today, numberOf(count), unitNamed(unit))),
  ),
  rule("(?:(下下?|[这本])个?)?月底", ([which = ""], today) =>
    on(endOfMonth(after(today, stepsOf(which), "month"))),
  ),
  rule(`(下下?|[这本])个?月(${NUMBER})[日号]`, ([which = "", date = ""], today) =>
    on(dayWith({ ...numbersOf(after(today, stepsOf(which), "month")), date: numberOf(date) }, today)),
  ),
  rule("下个?月", (_, today) => on(after(today, 1, "month"))),
  rule(
    `(?:(\\d{4}|[今明]) ?年 ?)?(?:(${NUMBER}) ?月 ?)(${NUMBER}) ?[日号]`,
    ([year = "", month = "", date = ""], today) => {
      const numbers = { month: numberOf(month), date: numberOf(date) };
      if (year === "") return on(dayWith(numbers, today));
      return on(
        dayWith({ ...numbers, year: Number(year) || numbersOf(today).year + "今明".indexOf(year) }, today),
      );
    },
  ),
  rule(`(${NUMBER})[日号]`, ([date = ""], today) => on(dayWith({ date: numberOf(date) }, today))),
];

/** The day or repeat that a text begins with. `when` is missing if the words name none, as 2月30日 does. */
export function readDay(text: string, today: Day): { length: number; when?: When } | undefined {
  for (const [pattern, read] of RULES) {
    const [whole, ...groups] = pattern.exec(text) ?? [];
    if (whole === undefined) continue;
    return { length: whole.length, when: read(groups, today) };
  }
  return undefined;
}
