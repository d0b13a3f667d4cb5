import { MAX_CALDAV_KEY_LENGTH } from "../../domain/model/caldav.ts";
import { readCalendars, type Component } from "../../formats/icalendar/components.ts";
import { readResource, type Resource } from "../../formats/icalendar/read.ts";
import { stop } from "./failures.ts";
import { CALDAV } from "./xml.ts";

// The size limit alone leaves room for a file that takes minutes to read, or to write into each listing.
const MAX_PROPERTIES = 20_000;
const MAX_COMPONENTS = 2000;
/** A zone's rules are worked out once for each year in which it is used. */
const MAX_ZONE_YEARS = 32;

/** Reads the body of a PUT, or ends the request with the precondition that it fails. */
export function readSent(text: string, name: string): Resource {
  const calendars = readCalendars(text);
  if (calendars.ok) checkComplexity(calendars.value.flatMap(withInner));
  const sent = readTask(text);
  if ([name, sent.todo.uid, sent.todo.parentUid ?? ""].some((key) => key.length > MAX_CALDAV_KEY_LENGTH))
    refuse(`A file name or UID can have at most ${MAX_CALDAV_KEY_LENGTH} characters.`);
  // iCalendar cannot write one, so the task would be served under another UID than it was sent with.
  if (/[^\P{Cc}\t\n]/u.test(sent.todo.uid)) refuse("A UID cannot hold a control character.");
  return sent;
}

export function readTask(text: string): Resource {
  const read = readResource(text);
  if (read.ok) return read.value;
  const { error } = read;
  if (error.code === "otherComponent" || error.code === "noTodo")
    stop(403, "A list holds only tasks (VTODO).", `${CALDAV}supported-calendar-component`);
  if (error.code === "severalTodos") refuse("A file holds one task.");
  const where =
    "line" in error ? ` at line ${error.line}: ${error.detail ?? `${error.field} is ${error.value}`}` : "";
  stop(403, `The iCalendar text cannot be read${where}.`, `${CALDAV}valid-calendar-data`);
}

function checkComplexity(components: readonly Component[]): void {
  const properties = components.flatMap((component) => component.properties);
  if (components.length > MAX_COMPONENTS || properties.length > MAX_PROPERTIES)
    refuse(`A file can have at most ${MAX_COMPONENTS} components and ${MAX_PROPERTIES} properties.`);
  const zoneYears = properties.flatMap(({ parameters: { TZID }, value }) =>
    TZID === undefined ? [] : `${value.trim().slice(0, 4)} ${TZID}`,
  );
  if (new Set(zoneYears).size > MAX_ZONE_YEARS)
    refuse(`A file's dates can be in at most ${MAX_ZONE_YEARS} pairs of a time zone and a year.`);
  // What is inside a task is served with it, and a second VTODO in a file ends some clients' sync of the whole list.
  const holdsTask = (holder: Component): boolean => holder.components.some(({ name }) => name === "VTODO");
  if (components.filter(holdsTask).length > 1) refuse("A file holds one task.");
}

function withInner(component: Component): Component[] {
  return [component, ...component.components.flatMap(withInner)];
}

function refuse(cause: string): never {
  stop(403, cause, `${CALDAV}valid-calendar-object-resource`);
}
