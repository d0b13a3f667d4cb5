import { DAY, SECOND } from "../../domain/clock.ts";
import { numbersOf, weekdayOf } from "../../domain/dates/days.ts";
import type { WallTime, Zone } from "../../domain/dates/zone.ts";
import { expand } from "../../domain/repeats/expand.ts";
import { ruleOf, type Rule } from "../../domain/repeats/parts.ts";
import { writeRule } from "../../domain/repeats/rule.ts";
import type { Line } from "./lines.ts";
import { millisecondsOf, wallTimeOf, writeTime } from "./times.ts";

interface Change {
  /** On the clock that is about to be changed. */
  readonly wall: WallTime;
  readonly from: number;
  readonly to: number;
}

/** In this many years a date falls on every weekday, so a rule that fits them all is the zone's own. */
const PROOF_YEARS = 12;

/** A VTIMEZONE from the platform's data: each change from one year to another, then the rules that hold after it. */
export function writeZone(id: string, zone: Zone, firstYear: number, lastYear: number): Line[] {
  const changes = changesIn(zone, firstYear, lastYear + PROOF_YEARS);
  const past = changes.filter(({ wall }) => numbersOf(wall.day).year <= lastYear);
  const future = changes.slice(past.length);
  const offset = offsetAt(zone, Date.UTC(firstYear, 0, -1));
  return [
    "BEGIN:VTIMEZONE",
    `TZID:${id}`,
    ...observance({ wall: { day: "1601-01-01", time: "00:00" }, from: offset, to: offset }),
    ...past.flatMap((change) => observance(change)),
    ...[true, false].flatMap((isForward) => {
      const alike = future.filter(({ from, to }) => to > from === isForward);
      const rule = ruleBehind(alike);
      return (rule ? alike.slice(0, 1) : alike).flatMap((change) => observance(change, rule));
    }),
    "END:VTIMEZONE",
  ];
}

function observance({ wall, from, to }: Change, rule?: Rule): Line[] {
  const name = to > from ? "DAYLIGHT" : "STANDARD";
  return [
    `BEGIN:${name}`,
    `DTSTART:${writeTime(wall)}`,
    ...(rule ? [`RRULE:${writeRule(rule)}`] : []),
    `TZOFFSETFROM:${writeOffset(from)}`,
    `TZOFFSETTO:${writeOffset(to)}`,
    `END:${name}`,
  ];
}

function ruleBehind(changes: readonly Change[]): Rule | undefined {
  const start = changes[0]?.wall;
  if (!start || changes.length !== PROOF_YEARS) return undefined;
  const weekday = weekdayOf(start.day);
  const earliest = Math.min(...changes.map(({ wall }) => numbersOf(wall.day).date));
  const week = Array.from({ length: 7 }, (_, days) => earliest + days).filter((date) => date <= 31);
  return [
    { byDay: [{ weekday, nth: -1 }] },
    { byDay: [{ weekday, nth: Math.ceil(earliest / 7) }] },
    { byDay: [{ weekday }], byMonthDay: week },
  ]
    .map((parts) => ruleOf("yearly", { byMonth: [numbersOf(start.day).month], ...parts }))
    .find((rule) => {
      const ruled = expand(rule, start);
      return changes.every(({ wall }) => {
        const next = ruled.next();
        return !next.done && millisecondsOf(next.value) === millisecondsOf(wall);
      });
    });
}

/** No zone changes its clocks twice within this. */
const STEP = 14 * DAY;

function changesIn(zone: Zone, firstYear: number, lastYear: number): Change[] {
  const changes: Change[] = [];
  let from = offsetAt(zone, Date.UTC(firstYear, 0, -1));
  for (let at = Date.UTC(firstYear, 0, -1); at < Date.UTC(lastYear + 1, 0); at += STEP) {
    const to = offsetAt(zone, at + STEP);
    if (to === from) continue;
    let [before, after] = [at, at + STEP];
    while (after - before > SECOND) {
      const middle = before + Math.floor((after - before) / SECOND / 2) * SECOND;
      if (offsetAt(zone, middle) === from) before = middle;
      else after = middle;
    }
    changes.push({ wall: wallTimeOf(after + from), from, to });
    from = to;
  }
  return changes;
}

function offsetAt(zone: Zone, instant: number): number {
  return millisecondsOf(zone.wallAt(instant)) - instant;
}

function writeOffset(offset: number): string {
  return `${offset < 0 ? "-" : "+"}${wallTimeOf(Math.abs(offset)).time?.replaceAll(":", "")}`;
}
