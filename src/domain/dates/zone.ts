import { DAY, SECOND } from "../clock.ts";
import type { Day } from "./days.ts";
import { partsOf, taskDateOf, type TaskDate, type Time } from "./task-date.ts";

/** What the clock on a wall shows. An all-day date has no time. */
export interface WallTime {
  readonly day: Day;
  readonly time: Time | null;
}

const [FIRST_READING, LAST_READING] = [Date.parse("0000-01-01T00:00Z"), Date.parse("9999-12-31T23:59Z")];

/** A wall time as a number to do sums with. It is an instant only in UTC. */
export function readingOf({ day, time }: WallTime): number {
  return Date.parse(`${day}T${time ?? "00:00"}Z`);
}

/** A year has four digits, so a sum that runs off either end of the calendar stops there. */
export function withinCalendar(reading: number): number {
  return Math.max(FIRST_READING, Math.min(LAST_READING, reading));
}

export function wallFrom(reading: number): WallTime & { readonly time: Time } {
  const text = new Date(withinCalendar(reading)).toISOString();
  return { day: text.slice(0, 10), time: text.slice(11, 19).replace(/:00$/, "") };
}

/** Where and when someone is. Whatever depends on "today" takes this as an argument. */
export interface Here {
  readonly now: number;
  readonly zone: Zone;
}

export interface ZoneRules {
  readonly name: string;
  /** How many milliseconds its clocks are ahead of UTC. */
  offsetAt(instant: number): number;
}

/** A time zone, through which dates are seen. It remembers its answers, since sorting asks the same ones often. */
export class Zone {
  readonly #rules: ZoneRules;
  readonly #others = new Map<string, Zone>();
  readonly #seen = new Map<TaskDate, WallTime>();

  /** A name must be known to be a zone's. `named` checks any other. */
  constructor(zone: string | ZoneRules) {
    this.#rules = typeof zone === "string" ? rulesOf(zone) : zone;
  }

  get name(): string {
    return this.#rules.name;
  }

  static named(name: string): Zone | undefined {
    try {
      const zone = new Zone(name);
      zone.#rules.offsetAt(0);
      return zone;
    } catch {
      return undefined;
    }
  }

  wallAt(instant: number): WallTime & { readonly time: Time } {
    return wallFrom(instant + this.#rules.offsetAt(instant));
  }

  /** A time that a clock change skips is pushed on by the gap. One that it repeats is the earlier of the two. */
  instantAt(time: WallTime): number {
    const wall = readingOf(time);
    const [before, after] = [
      wall - this.#rules.offsetAt(wall - DAY),
      wall - this.#rules.offsetAt(wall + DAY),
    ];
    return before + this.#rules.offsetAt(before) !== wall && after + this.#rules.offsetAt(after) === wall
      ? after
      : before;
  }

  /** How a date reads here. Only a zoned one moves. */
  wallOf(date: TaskDate): WallTime {
    const seen = this.#seen.get(date);
    if (seen) return seen;
    const parts = partsOf(date);
    const wall = parts.zone === null || parts.zone === this.name ? parts : this.wallAt(this.instantOf(date));
    this.#seen.set(date, wall);
    return wall;
  }

  /** When a date begins, for someone here. A zone that this device has never heard of reads as this one. */
  instantOf(date: TaskDate): number {
    const parts = partsOf(date);
    return this.zoneOf(date).instantAt(parts);
  }

  /** The zone that a date's own wall time is in. */
  zoneOf(date: TaskDate): Zone {
    const name = partsOf(date).zone ?? this.name;
    const zone = name === this.name ? this : (this.#others.get(name) ?? Zone.named(name) ?? this);
    this.#others.set(name, zone);
    return zone;
  }

  /** A date for a wall time here: zoned if it has a time, and then a time that exists. */
  dateAt(wall: WallTime): TaskDate {
    return taskDateOf(
      wall.time === null
        ? { ...wall, zone: null }
        : { ...this.wallAt(this.instantAt(wall)), zone: this.name },
    );
  }
}

/** Time-zone data is slow to load, so it waits for the first question. */
function rulesOf(name: string): ZoneRules {
  let format: Intl.DateTimeFormat | undefined;
  return {
    name,
    offsetAt(instant) {
      if (name === "UTC") return 0;
      format ??= new Intl.DateTimeFormat("en", { timeZone: name, timeZoneName: "longOffset" });
      const [, sign, hours = 0, minutes = 0, seconds = 0] =
        /GMT([+\u2212-])(\d+):(\d+)(?::(\d+))?/.exec(format.format(instant)) ?? [];
      return (
        (sign === "+" ? 1 : -1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) * SECOND
      );
    },
  };
}

export function todayOf({ now, zone }: Here): Day {
  return zone.wallAt(now).day;
}
