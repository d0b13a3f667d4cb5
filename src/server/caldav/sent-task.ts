import { MAX_CALDAV_KEY_LENGTH } from "../../domain/model/caldav.ts";
import { readCalendars, type Component } from "../../formats/icalendar/components.ts";
import { readResource, type Resource } from "../../formats/icalendar/read.ts";
import { excessIn, withInner } from "./complexity.ts";
import { stop } from "./failures.ts";
import { CALDAV } from "./xml.ts";

/** Reads the body of a PUT, or ends the request with the precondition that it fails. */
export function readSent(text: string, name: string): Resource {
  const calendars = readCalendars(text);
  if (calendars.ok && calendars.value[0]) checkShape(calendars.value[0]);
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

function checkShape(calendar: Component): void {
  const excess = excessIn(calendar);
  if (excess !== undefined) refuse(excess);
  // What is inside a task is served with it, and a second VTODO in a file ends some clients' sync of the whole list.
  const inner = calendar.components.flatMap(({ components }) => components.flatMap(withInner));
  if (inner.some(({ name }) => name === "VTODO")) refuse("A file holds one task.");
}

function refuse(cause: string): never {
  stop(403, cause, `${CALDAV}valid-calendar-object-resource`);
}
