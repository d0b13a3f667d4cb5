import { DAY, instantAt, type Instant } from "../../domain/clock.ts";
import { isTaskDate, taskDateOf, type TaskDate } from "../../domain/dates/task-date.ts";
import type { Here } from "../../domain/dates/zone.ts";
import type { DateOrder } from "../../domain/model/settings.ts";
import type { DateContext } from "../../domain/quick-add/language.ts";
import { readDate } from "../../domain/quick-add/typed-date.ts";
import { fail, ok, type Result } from "../../domain/result.ts";
import type { ReadProblem } from "../bundle.ts";
import { readWrittenDate, type WrittenDate } from "./written-date.ts";

export interface DateCell {
  readonly line: number;
  readonly field: string;
  readonly value: string;
}

/** Two or three numbers that do not begin with a whole year. */
const NEEDS_ORDER = /^(?:\p{L}{1,20}\.?,?\s)?'?\d\d?(?:\/\d\d?(?!\d)|[-.\s]\s?\d\d?[-.\s]\s?\d\d)/u;
const NO_YEAR = /^(?:\d\d?\w{0,2} [a-z]{3,9}|(?!in )[a-z]{3,9} \d\d?|\d\d?\/\d\d?)(?![\w/:])/i;
const HALF_A_YEAR = 182 * DAY;
const LONGEST_PHRASE = 200;

/** Settles the order of day and month once for a whole file, from the dates that can be read only one way. */
export function settleOrder(cells: readonly DateCell[], chosen?: DateOrder): Result<DateOrder, ReadProblem> {
  const dayIn = (order: DateOrder, { value }: DateCell): string | undefined =>
    // A leap year lets every day and month be tried.
    readWrittenDate(value.replace(/^\d\d?\/\d\d?(?![\d/])/, "$&/2000"), order)?.day;
  const firsts = new Map<string, DateCell>();
  for (const cell of cells) if (!firsts.has(cell.value)) firsts.set(cell.value, cell);
  const doubtful = [...firsts.values()].filter(
    (cell) =>
      NEEDS_ORDER.test(cell.value) &&
      (dayIn("dmy", cell) ?? dayIn("mdy", cell) ?? (chosen && dayIn(chosen, cell))),
  );
  const misfit = (order: DateOrder): DateCell | undefined => doubtful.find((cell) => !dayIn(order, cell));
  const badValue = (cell: DateCell, detail: string): Result<never, ReadProblem> =>
    fail({ code: "badValue", ...cell, detail });

  if (chosen) {
    const cell = misfit(chosen);
    return cell ? badValue(cell, `It is not a date in the order ${chosen}`) : ok(chosen);
  }
  const [notDmy, notMdy] = [misfit("dmy"), misfit("mdy")];
  if (notDmy && notMdy) {
    const [earlier, later] = notDmy.line <= notMdy.line ? [notDmy, notMdy] : [notMdy, notDmy];
    return badValue(later, `Line ${earlier.line} has day and month the other way round`);
  }
  if (notDmy ?? notMdy) return ok(notDmy ? "mdy" : "dmy");
  const unclear = doubtful.find((cell) => dayIn("dmy", cell) !== dayIn("mdy", cell));
  return unclear ? fail({ code: "dateOrder", ...unclear }) : ok("dmy");
}

/** A date that names its year. Midnight is how spreadsheets write a whole day, and a time with no zone floats. */
export function readFixedDate(text: string, { here, dateOrder }: DateContext): TaskDate | undefined {
  if (isTaskDate(text)) return text;
  const { day, time = null, instant } = readWrittenDate(text, dateOrder) ?? {};
  if (day === undefined) return undefined;
  if (time === null || time === "00:00") return taskDateOf({ day, time: null, zone: null });
  if (instant === undefined) return taskDateOf({ day, time, zone: null });
  return taskDateOf({ ...here.zone.wallAt(Date.parse(instant)), zone: here.zone.name });
}

/** A date in words, counted from now. One with no year is the nearest, since a task in a file may be overdue. */
export function readRelativeDate(text: string, { here, dateOrder }: DateContext): TaskDate | undefined {
  if (text.length > LONGEST_PHRASE) return undefined;
  const from: Here = NO_YEAR.test(text) ? { ...here, now: here.now - HALF_A_YEAR } : here;
  return readDate(text, { here: from, dateOrder });
}

export function readInstant(text: string, { here, dateOrder }: DateContext): Instant | undefined {
  return instantOf(readWrittenDate(text, dateOrder), here);
}

export function instantOf(written: WrittenDate | undefined, here: Here): Instant | undefined {
  // Noon keeps a day the same day when it is seen from a nearby zone.
  return (
    written &&
    (written.instant ?? instantAt(here.zone.instantAt({ ...written, time: written.time ?? "12:00" })))
  );
}
