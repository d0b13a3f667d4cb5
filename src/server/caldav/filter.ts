import type { Zone } from "../../domain/dates/zone.ts";
import { readCalendars, type Component } from "../../formats/icalendar/components.ts";
import { parameterOf, readText, type Property } from "../../formats/icalendar/lines.ts";
import { DateReader } from "../../formats/icalendar/read-zones.ts";
import { stop } from "./failures.ts";
import { alarmIsIn, propertyIsIn, readRange, todoIsIn, type Timing } from "./time-range.ts";
import { CALDAV, child, children, type XmlElement } from "./xml.ts";

// The filters of RFC 4791, section 9.7. Each is read into a test before any task is, so a bad one is always refused.

type Test<Subject> = (subject: Subject, timing: Timing) => boolean;

const COMPONENT = `${CALDAV}comp-filter`;
const MAX_TESTS = 100;

/** Gives a test of a resource's text. Floating dates are read in `zone`. */
export function readFilter(filter: XmlElement | undefined, zone: Zone): (text: string) => boolean {
  const [top, ...others] = filter?.children ?? [];
  if (!top) return () => true;
  if (top.name !== COMPONENT || nameIn(top) !== "VCALENDAR" || others.length > 0)
    stop(403, "A filter holds one comp-filter, for VCALENDAR.", `${CALDAV}valid-filter`);
  if (sizeOf(top) > MAX_TESTS)
    stop(403, `A filter can have at most ${MAX_TESTS} parts.`, `${CALDAV}valid-filter`);
  // Nearly every query asks for all tasks, which takes no parsing.
  if (top.children.every((each) => each.name === COMPONENT && nameIn(each) === "VTODO" && sizeOf(each) === 1))
    return () => true;

  const test = componentTest(top);
  return (text) => {
    const read = readCalendars(text);
    const calendar = read.ok ? read.value[0] : undefined;
    if (!calendar) return false;
    const todo = calendar.components.find(({ name }) => name === "VTODO") ?? calendar;
    return test([calendar], { zone, todo, dates: new DateReader(calendar) });
  };
}

function componentTest(filter: XmlElement): Test<readonly Component[]> {
  const range = readRange(filter);
  const inner = children(filter, COMPONENT).map(componentTest);
  const properties = children(filter, `${CALDAV}prop-filter`).map(propertyTest);
  return someNamed(
    filter,
    (component, timing) =>
      (!range ||
        (component.name === "VALARM" ? alarmIsIn(range, component, timing) : todoIsIn(range, timing))) &&
      inner.every((test) => test(component.components, timing)) &&
      properties.every((test) => test(component.properties, timing)),
  );
}

function propertyTest(filter: XmlElement): Test<readonly Property[]> {
  const range = readRange(filter);
  const matches = textTest(filter);
  const parameters = children(filter, `${CALDAV}param-filter`).map(parameterTest);
  return someNamed(
    filter,
    (property, timing) =>
      (!range || propertyIsIn(range, property, timing)) &&
      matches(readText(property.value)) &&
      parameters.every((test) => test(property)),
  );
}

function parameterTest(filter: XmlElement): (property: Property) => boolean {
  const [name, matches] = [nameIn(filter), textTest(filter)];
  return (property) => {
    const value = parameterOf(property, name);
    return wantsNone(filter) ? value === undefined : value !== undefined && matches(value);
  };
}

function someNamed<Part extends { name: string }>(
  filter: XmlElement,
  test: Test<Part>,
): Test<readonly Part[]> {
  const name = nameIn(filter);
  if (wantsNone(filter)) return (parts) => parts.every((part) => part.name !== name);
  return (parts, timing) => parts.some((part) => part.name === name && test(part, timing));
}

const COLLATIONS = new Map<string, (text: string) => string>([
  ["i;octet", (text) => text],
  ["i;ascii-casemap", (text) => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase())],
  ["i;unicode-casemap", (text) => text.normalize("NFKD").toLowerCase()],
]);

function textTest(filter: XmlElement): (text: string) => boolean {
  const match = child(filter, `${CALDAV}text-match`);
  if (!match) return () => true;
  const { collation = "i;ascii-casemap", "negate-condition": negate } = match.attributes;
  const fold =
    COLLATIONS.get(collation) ??
    stop(403, `There is no collation ${collation}.`, `${CALDAV}supported-collation`);
  const wanted = fold(match.text);
  return (text) => fold(text).includes(wanted) !== (negate === "yes");
}

function nameIn({ attributes }: XmlElement): string {
  return attributes.name?.toUpperCase() ?? stop(403, "Each filter needs a name.", `${CALDAV}valid-filter`);
}

const wantsNone = (filter: XmlElement): boolean => child(filter, `${CALDAV}is-not-defined`) !== undefined;
const sizeOf = (filter: XmlElement): number => filter.children.reduce((sum, each) => sum + sizeOf(each), 1);
