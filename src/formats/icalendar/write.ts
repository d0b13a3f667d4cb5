import { instantAt, type Instant } from "../../domain/clock.ts";
import { Zone } from "../../domain/dates/zone.ts";
import { writeReminders } from "./alarms.ts";
import { FIELDS, meaningOf } from "./fields.ts";
import { readProperty, writeLines, writeText, type Line } from "./lines.ts";
import { ianaNameOf } from "./read-zones.ts";
import { newTools } from "./schedule.ts";
import { writeInstant } from "./times.ts";
import type { Extras, Todo } from "./todo.ts";
import { writeZone } from "./write-zones.ts";

export interface Entry {
  readonly todo: Todo;
  readonly extras?: Extras;
}

const HEAD = writeLines(["BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Tickmark//Tickmark//EN"]);
const LONG_AGO: Instant = instantAt(0);
/** The platform's zones have no changes before this span, and only their rules after it. */
const [FIRST_YEAR, LAST_YEAR] = [1900, 2100];
const MAX_CACHED_ZONES = 2000;

/** It reads no clock, so equal entries give equal bytes. Keep one: a zone is slow to write the first time. */
export class CalendarWriter {
  readonly #tools = newTools();
  readonly #zones = new Map<string, string>();

  /** One VCALENDAR. With one entry, it is a CalDAV resource. */
  write(entries: Iterable<Entry>): string {
    const spans = new Map<string, { first: number; last: number }>();
    const kept = new Map<string, readonly Line[]>();
    let todos = "";
    for (const { todo, extras = {} } of entries) {
      const lines = this.#linesOf(todo, extras);
      todos += writeLines(lines);
      for (const { id, lines } of extras.zones ?? []) kept.set(id, lines);
      for (const { id, year } of zonesIn(lines)) {
        const { first = year, last = year } = spans.get(id) ?? {};
        spans.set(id, { first: Math.min(first, year), last: Math.max(last, year) });
      }
    }
    let zones = "";
    for (const [id, { first, last }] of spans) {
      const lines = kept.get(id);
      zones += lines ? writeLines(lines) : this.#zone(id, first, last);
    }
    return `${HEAD}${zones}${todos}END:VCALENDAR\r\n`;
  }

  #linesOf(todo: Todo, extras: Extras): Line[] {
    const stamp = writeInstant(todo.updatedAt ?? todo.createdAt ?? LONG_AGO);
    const lines = ["BEGIN:VTODO", `UID:${writeText(todo.uid)}`, `DTSTAMP:${stamp}`];
    if (todo.createdAt) lines.push(`CREATED:${writeInstant(todo.createdAt)}`);
    if (todo.updatedAt) lines.push(`LAST-MODIFIED:${stamp}`);
    for (const field of FIELDS) {
      const spelling = extras.spellings?.[field.names[0]];
      if (!spelling) lines.push(...field.write(todo, this.#tools));
      else if (spelling.meaning === meaningOf(field, todo)) lines.push(...spelling.lines);
      else lines.push(...this.#merged(field.write(todo, this.#tools), spelling.lines, todo));
    }
    return lines.concat(
      extras.properties ?? [],
      writeReminders(todo, extras.alarms),
      ...(extras.components ?? []),
      "END:VTODO",
    );
  }

  /** An edited field keeps the parameters that Tickmark does not know, and a rule that it could not read. */
  #merged(fresh: readonly Line[], sent: readonly Line[], { repeat }: Todo): Line[] {
    const old = sent.flatMap((line) => readProperty(line) ?? []);
    const unread = old.filter(
      ({ name, value }) => name === "RRULE" && !repeat && !this.#tools.readRule(value),
    );
    const lines = fresh.map((line) => {
      const { name = "", value = "" } = readProperty(line) ?? {};
      const parameters = Object.entries(old.find((each) => each.name === name)?.parameters ?? {})
        .filter(([key]) => !/^(VALUE|TZID|RELTYPE|ENCODING|CHARSET|ALTREP)$/.test(key))
        .map(([key, written]) => `;${key}=${written}`);
      return `${line.slice(0, -value.length - 1)}${parameters.join("")}:${value}`;
    });
    return [...lines, ...unread.map(({ line }) => line)];
  }

  #zone(id: string, first: number, last: number): string {
    const key = `${first} ${last} ${id}`;
    let text = this.#zones.get(key);
    if (text === undefined) {
      const name = ianaNameOf(id);
      text = name ? writeLines(writeZone(writeText(id), new Zone(name), first, last)) : "";
      if (this.#zones.size === MAX_CACHED_ZONES) this.#zones.clear();
      this.#zones.set(key, text);
    }
    return text;
  }
}

/** The TZID among a line's parameters, and the year that its value begins with. */
const ZONED =
  /^[\w.-]+(?:;(?:"[^"]*"|[^";:])*)*?;TZID=(?:"([^"]+)"|([^";:]+))(?:;(?:"[^"]*"|[^":])*)?:(\d{4})?/i;

function zonesIn(lines: readonly Line[]): { id: string; year: number }[] {
  const zones = [];
  for (const line of lines) {
    const match = ZONED.exec(line);
    const id = match?.[1] ?? match?.[2];
    if (id)
      zones.push({ id, year: Math.min(Math.max(Number(match?.[3] ?? LAST_YEAR), FIRST_YEAR), LAST_YEAR) });
  }
  return zones;
}
