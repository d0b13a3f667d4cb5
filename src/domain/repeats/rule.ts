import type { Weekday } from "../dates/days.ts";
import { isTaskDate, partsOf, type TaskDate } from "../dates/task-date.ts";
import { fail, ok, type Result } from "../result.ts";
import { expand } from "./expand.ts";
import { FREQUENCIES, MAX_COUNT, MAX_INTERVAL, ruleOf, type Rule, type RuleDay } from "./parts.ts";

export interface RuleProblem {
  /** A part is `misplaced` when the RFC forbids it beside the rule's other parts. */
  readonly reason: "missing" | "unknown" | "repeated" | "badValue" | "misplaced" | "neverOccurs";
  /** Its name in the rule, such as `BYMONTHDAY`. */
  readonly part: string;
}

const WEEKDAYS = ["MO", "TU", "WE", "TH", "FR", "SA", "SU"];

interface Part<Value> {
  readonly name: string;
  readonly read: (text: string) => Value | undefined;
  readonly write: (value: NonNullable<Value>) => string;
}

/** In the order that they are written in. */
const PARTS: { readonly [Key in keyof Rule]: Part<Rule[Key]> } = {
  frequency: {
    name: "FREQ",
    read: (text) => FREQUENCIES.find((each) => each === text.toLowerCase()),
    write: (frequency) => frequency.toUpperCase(),
  },
  interval: { name: "INTERVAL", read: (text) => readNumber(text, 1, MAX_INTERVAL), write: String },
  byMonth: numbers("BYMONTH", 1, 12),
  byWeekNo: numbers("BYWEEKNO", -53, 53),
  byYearDay: numbers("BYYEARDAY", -366, 366),
  byMonthDay: numbers("BYMONTHDAY", -31, 31),
  byDay: {
    name: "BYDAY",
    read: (text) => readList(text, readDay),
    write: (days) => days.map(({ nth, weekday }) => `${nth ?? ""}${writeWeekday(weekday)}`).join(),
  },
  byHour: numbers("BYHOUR", 0, 23),
  byMinute: numbers("BYMINUTE", 0, 59),
  bySecond: numbers("BYSECOND", 0, 59),
  bySetPos: numbers("BYSETPOS", -366, 366),
  weekStart: { name: "WKST", read: readWeekday, write: writeWeekday },
  count: { name: "COUNT", read: (text) => readNumber(text, 1, MAX_COUNT), write: String },
  until: { name: "UNTIL", read: readUntil, write: writeUntil },
};
const KEYS = Object.keys(PARTS) as readonly (keyof Rule)[];

/** Reads an RFC 5545 rule, in any case, with or without `RRULE:`. Private `X-` parts are passed over. */
export function readRule(text: string): Result<Rule, RuleProblem> {
  const found: Partial<Rule> = {};
  for (const piece of text
    .toUpperCase()
    .replace(/^\s*RRULE:/, "")
    .split(";")) {
    const [part = "", ...value] = piece.split("=").map((each) => each.trim());
    if (piece.trim() === "" || part.startsWith("X-")) continue;
    const key = KEYS.find((each) => PARTS[each].name === part);
    if (!key) return fail({ reason: "unknown", part });
    if (key in found) return fail({ reason: "repeated", part });
    const read = PARTS[key].read(value.join("="));
    if (read === undefined) return fail({ reason: "badValue", part });
    Object.assign(found, { [key]: read });
  }
  if (!found.frequency) return fail({ reason: "missing", part: "FREQ" });

  const rule = ruleOf(found.frequency, found);
  const misplaced = misplacedIn(rule);
  if (misplaced) return fail({ reason: "misplaced", part: PARTS[misplaced].name });
  const impossible = impossibleIn(rule);
  return impossible ? fail({ reason: "neverOccurs", part: PARTS[impossible].name }) : ok(rule);
}

/** Leaves out the parts that say nothing. */
export function writeRule(rule: Rule): string {
  const plain = ruleOf(rule.frequency);
  return KEYS.map((key) => ({ key, value: writePart(key, rule[key]) }))
    .filter(({ key, value }) => key === "frequency" || value !== writePart(key, plain[key]))
    .map(({ key, value }) => `${PARTS[key].name}=${value}`)
    .join(";");
}

function writePart<Key extends keyof Rule>(key: Key, value: Rule[Key] | null): string {
  return value === null ? "" : PARTS[key].write(value);
}

function misplacedIn({
  frequency,
  count,
  until,
  byDay,
  byMonthDay,
  byYearDay,
  byWeekNo,
}: Rule): keyof Rule | undefined {
  const takesNth = frequency === "monthly" || (frequency === "yearly" && byWeekNo.length === 0);
  if (count !== null && until !== null) return "until";
  if (byWeekNo.length > 0 && frequency !== "yearly") return "byWeekNo";
  if (byYearDay.length > 0 && ["daily", "weekly", "monthly"].includes(frequency)) return "byYearDay";
  if (byMonthDay.length > 0 && frequency === "weekly") return "byMonthDay";
  return !takesNth && byDay.some(({ nth }) => nth) ? "byDay" : undefined;
}

/** The part that leaves a rule with no day at all, wherever its series starts. */
function impossibleIn(rule: Rule): keyof Rule | undefined {
  const occurs = (parts: Partial<Rule>): boolean =>
    !expand({ ...rule, interval: 1, ...parts }, { day: "2000-01-01", time: "00:00" }).next().done;
  // A numbered week with no day named takes its weekday from the start, which can be any.
  const anyDay = WEEKDAYS.map((_, index) => ({ weekday: (index + 1) as Weekday }));
  if (occurs(rule.byWeekNo.length > 0 && rule.byDay.length === 0 ? { byDay: anyDay } : {})) return undefined;
  if (rule.bySetPos.length > 0 && occurs({ bySetPos: [] })) return "bySetPos";
  return (["byMonthDay", "byYearDay", "byWeekNo"] as const).find((key) => rule[key].length > 0) ?? "byDay";
}

function numbers(name: string, least: number, most: number): Part<readonly number[]> {
  return {
    name,
    read: (text) => readList(text, (each) => readNumber(each, least, most))?.sort((a, b) => a - b),
    write: (values) => values.join(),
  };
}

function readList<Item>(text: string, readItem: (text: string) => Item | undefined): Item[] | undefined {
  const items = text.split(",").map((each) => readItem(each.trim()));
  const distinct = [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
  return distinct.every((item) => item !== undefined) ? distinct : undefined;
}

/** A part that can count from either end has no zero. */
function readNumber(text: string, least: number, most: number): number | undefined {
  const value = /^[+-]?\d+$/.test(text) ? Number(text) : NaN;
  return value >= least && value <= most && (value !== 0 || least === 0) ? value : undefined;
}

function readDay(text: string): RuleDay | undefined {
  const weekday = readWeekday(text.slice(-2));
  if (!weekday) return undefined;
  if (text.length === 2) return { weekday };
  const nth = readNumber(text.slice(0, -2), -53, 53);
  return nth === undefined ? undefined : { weekday, nth };
}

function readWeekday(text: string): Weekday | undefined {
  return WEEKDAYS.includes(text) ? ((WEEKDAYS.indexOf(text) + 1) as Weekday) : undefined;
}

function writeWeekday(weekday: Weekday): string {
  return WEEKDAYS[weekday - 1] ?? "";
}

/** Some programs write the dashes and colons of ISO 8601, which the RFC leaves out. */
function readUntil(text: string): TaskDate | undefined {
  const [, year, month, date, hour, minute, second, utc] =
    /^(\d{4})-?(\d\d)-?(\d\d)(?:T(\d\d):?(\d\d):?(\d\d)(Z)?)?$/.exec(text) ?? [];
  const time = hour ? `T${[hour, minute, second].join(":").replace(/:00$/, "")}` : "";
  const until = `${[year, month, date].join("-")}${time}${utc ? "[UTC]" : ""}`;
  return isTaskDate(until) ? until : undefined;
}

function writeUntil(until: TaskDate): string {
  const { day, time, zone } = partsOf(until);
  const clock = time === null ? "" : `T${time.replaceAll(":", "").padEnd(6, "0")}`;
  return `${day.replaceAll("-", "")}${clock}${zone === null ? "" : "Z"}`;
}
