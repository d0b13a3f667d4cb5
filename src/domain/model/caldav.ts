import type { TaskDate } from "../dates/task-date.ts";
import type { Id } from "./id.ts";

// What CalDAV clients know of a row beyond its fields. Only the server writes it, and no rule reads it. It is kept
// in the row so that it goes wherever the row goes: into another list, the trash, or a backup.

/** The most characters in a file name or a UID. Longer ones would not fit in PostgreSQL's index. */
export const MAX_CALDAV_KEY_LENGTH = 500;

export interface CalDavTask {
  /** The last segment of its address. Neither this nor the UID ever changes. */
  readonly name: string;
  readonly uid: string;
  /** The list in which a client last wrote it. */
  readonly writtenIn: Id;
  /** The UID of a parent that is not in the list yet. */
  readonly awaitedUid?: string;
  /** It came with no summary, so its title is a stand-in. */
  readonly isUntitled?: true;
  /** The latest occurrences that clients completed. It tells a request that is sent again from a new one. */
  readonly completed?: readonly TaskDate[];
  /** The iCalendar format's own record of what a task has no field for. */
  readonly extras?: object;
}

export interface CalDavList {
  /** The path segment that one person's client chose. Everyone else finds the list under its id. */
  readonly path?: { readonly userId: Id; readonly name: string };
  /** A client's exact colour, which holds while the list has the colour that it was given then. */
  readonly color?: { readonly exact: string; readonly shownAs: string };
  /** Properties that only clients use, by `{namespace}name`. */
  readonly properties?: Readonly<Record<string, string>>;
}
