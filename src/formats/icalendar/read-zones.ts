import { findIana } from "windows-iana";
import { instantAt, SECOND, type Instant } from "../../domain/clock.ts";
import { addMonths } from "../../domain/dates/days.ts";
import { isTaskDate, partsOf, taskDateOf, type TaskDate } from "../../domain/dates/task-date.ts";
import { Zone, type WallTime } from "../../domain/dates/zone.ts";
import { expand } from "../../domain/repeats/expand.ts";
import type { Rule } from "../../domain/repeats/parts.ts";
import { readRule } from "../../domain/repeats/rule.ts";
import type { Component } from "./components.ts";
import { named, parameterOf, readText, valueOf, type Property } from "./lines.ts";
import { millisecondsOf, readTime, wallTimeOf } from "./times.ts";

/** The zone that a TZID means, if it is named as IANA or Windows names it. */
export function ianaNameOf(id: string): string | undefined {
  if (/^(Etc\/)?UTC$/i.test(id)) return "UTC";
  // Some programs put a path of their own first: /mozilla.org/20050126_1/Europe/Berlin.
  const tails = [3, 2].map((count) => id.split("/").slice(-count).join("/"));
  return [...findIana(id, "001"), id, ...tails].find(
    (name) => isTaskDate(`2000-01-01T00:00[${name}]`) && Zone.named(name),
  );
}

/** Reads the dates of one calendar, in the zones that it names or defines. */
export class DateReader {
  readonly definitions: ReadonlyMap<string, Component>;
  readonly #names = new Map<string, string | undefined>();
  readonly #changes = new Map<string, Change[]>();
  readonly #utc = new Zone("UTC");

  /** A file of many calendars passes an `ianaName` that remembers. */
  constructor(
    calendar: Component,
    private readonly ianaName = ianaNameOf,
  ) {
    const zones = calendar.components.filter(({ name }) => name === "VTIMEZONE");
    this.definitions = new Map(zones.map((zone) => [readText(valueOf(zone.properties, "TZID")), zone]));
  }

  /** A time in a zone that only this file knows becomes UTC, and one in a zone that nobody knows floats. */
  dateOf(property: Property | undefined): TaskDate | null {
    const parts = property && readTime(property.value);
    if (!parts) return null;
    if (parts.time === null || parameterOf(property, "VALUE")?.toUpperCase() === "DATE")
      return taskDateOf({ ...parts, time: null });
    // Tasks.org marks a date that has a time with one second.
    const wall = { day: parts.day, time: parts.time.replace(/(?<=:\d\d):01$/, "") };
    const id = parameterOf(property, "TZID");
    if (parts.zone !== null || !id) return taskDateOf({ ...wall, zone: parts.zone });
    const zone = this.nameOf(id);
    const offset = zone === undefined ? this.#offsetIn(id, wall) : undefined;
    const utc = offset === undefined ? undefined : wallTimeOf(millisecondsOf(wall) - offset);
    // At the calendar's very ends, the same moment in UTC can be in no year that a date may have.
    return taskDateOf(utc && isTaskDate(utc.day) ? { ...utc, zone: "UTC" } : { ...wall, zone: zone ?? null });
  }

  /** For what the RFC wants in UTC, and some programs write without its Z. */
  instantOf(property: Property | undefined): Instant | null {
    const parts = property && readTime(property.value);
    if (!parts) return null;
    const date = "TZID" in property.parameters && this.dateOf(property);
    return instantAt(date ? this.#utc.instantOf(date) : millisecondsOf(parts));
  }

  nameOf(id: string): string | undefined {
    if (!this.#names.has(id)) {
      const location = valueOf(this.definitions.get(id)?.properties ?? [], "X-LIC-LOCATION");
      this.#names.set(id, this.ianaName(id) ?? this.ianaName(location));
    }
    return this.#names.get(id);
  }

  #offsetIn(id: string, wall: WallTime): number | undefined {
    const year = wall.day.slice(0, 4);
    const key = `${year} ${id}`;
    const changes =
      this.#changes.get(key) ??
      (this.definitions.get(id)?.components ?? [])
        .flatMap((each) => changesOf(each, year))
        .sort((a, b) => a.at - b.at);
    this.#changes.set(key, changes);
    const reading = millisecondsOf(wall);
    // A time that a change skips has the offset from before it.
    const latest = changes.findLast(({ at, from, to }) => at + Math.max(0, to - from) <= reading);
    return latest?.to ?? changes[0]?.from;
  }
}

/** A change of the clocks, at a wall time, from one offset to another. */
interface Change {
  readonly at: number;
  readonly from: number;
  readonly to: number;
}

/** The changes that a STANDARD or DAYLIGHT lists, and those of its rule that bear on a year. */
function changesOf({ properties }: Component, year: string): Change[] {
  const start = readTime(valueOf(properties, "DTSTART"));
  const [from, to] = ["TZOFFSETFROM", "TZOFFSETTO"].map((name) => offsetOf(named(properties, name)));
  if (!start || to === undefined) return [];
  const listed = properties
    .filter(({ name }) => name === "RDATE")
    .flatMap(({ value }) => value.split(",").flatMap((each) => readTime(each) ?? []));
  const rule = readRule(valueOf(properties, "RRULE"));
  const ruled = rule.ok && rule.value.frequency === "yearly" ? lastOnsets(rule.value, start, year) : [];
  return [start, ...listed, ...ruled].map((wall) => ({ at: millisecondsOf(wall), from: from ?? to, to }));
}

function lastOnsets(rule: Rule, start: WallTime, year: string): WallTime[] {
  const [endOfYear, until] = [`${year}-12-31`, rule.until && partsOf(rule.until).day];
  const end = until && until < endOfYear ? until : endOfYear;
  const onsets: WallTime[] = [];
  for (const wall of expand(rule, start, addMonths(end, -24))) {
    if (wall.day > end || onsets.push(wall) > 24) break;
  }
  return onsets;
}

function offsetOf(property: Property | undefined): number | undefined {
  const [, sign, hours, minutes, seconds = 0] =
    /^([+-])(\d\d):?(\d\d)(\d\d)?$/.exec(property?.value.trim() ?? "") ?? [];
  return sign
    ? Number(`${sign}1`) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) * SECOND
    : undefined;
}
