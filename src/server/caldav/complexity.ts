import type { Component } from "../../formats/icalendar/components.ts";
import { parameterOf, type Property } from "../../formats/icalendar/lines.ts";
import { DateReader } from "../../formats/icalendar/read-zones.ts";

// The size limit alone leaves room for a file that takes minutes to read, or to write into each listing.

const MAX_PROPERTIES = 20_000;
const MAX_COMPONENTS = 2000;
/** A zone is worked out once for each year in which a date uses it. */
const MAX_ZONE_YEARS = 32;
const MAX_RULES = 100;
/** A list of dates this long takes about as long to read as a rule does. */
const CHARACTERS_PER_RULE = 2000;

/** Names the limit that a file is over, if there is one. */
export function excessIn(calendar: Component): string | undefined {
  const components = withInner(calendar);
  const properties = propertiesIn(calendar);
  if (components.length > MAX_COMPONENTS || properties.length > MAX_PROPERTIES)
    return `A file can have at most ${MAX_COMPONENTS} components and ${MAX_PROPERTIES} properties.`;

  const zoneIdsByYear = new Map<string, string>();
  for (const property of properties) {
    const id = parameterOf(property, "TZID");
    if (id !== undefined) zoneIdsByYear.set(`${property.value.trim().slice(0, 4)} ${id}`, id);
  }
  if (zoneIdsByYear.size > MAX_ZONE_YEARS)
    return `A file's dates can be in at most ${MAX_ZONE_YEARS} pairs of a time zone and a year.`;

  const ofTasks = calendar.components.filter(({ name }) => name === "VTODO").flatMap(propertiesIn);
  let rules = new Set(ofTasks.filter(({ name }) => name === "RRULE").map(({ value }) => value)).size;
  const dates = new DateReader(calendar);
  for (const id of zoneIdsByYear.values()) {
    // The rules of a zone that is known by its name are never read.
    const definition = dates.definitions.get(id);
    if (definition && dates.nameOf(id) === undefined) rules += rulesIn(definition);
  }
  return rules > MAX_RULES
    ? `A file can have at most ${MAX_RULES} rules, counting those of its own time zones once for each year in use.`
    : undefined;
}

function rulesIn(zone: Component): number {
  let rules = 0;
  for (const { name, value } of propertiesIn(zone)) {
    if (name === "RRULE") rules += 1;
    if (name === "RRULE" || name === "RDATE") rules += value.length / CHARACTERS_PER_RULE;
  }
  return rules;
}

export function withInner(component: Component): Component[] {
  return [component, ...component.components.flatMap(withInner)];
}

function propertiesIn(component: Component): Property[] {
  return withInner(component).flatMap(({ properties }) => properties);
}
