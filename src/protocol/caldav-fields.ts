import * as z from "zod/mini";
import { MAX_CALDAV_KEY_LENGTH } from "../domain/model/caldav.ts";
import { id, listContent, taskContent, taskDate } from "./fields.ts";

// A device gives these back to a restored server, which then writes them into other people's calendars.

const key = z.string().check(z.minLength(1), z.maxLength(MAX_CALDAV_KEY_LENGTH));
const lines = z.array(z.string().check(z.regex(/^[^\r\n]*$/)));

const extras = z.partial(
  z.object({
    properties: lines,
    components: z.array(lines),
    spellings: z.record(z.string(), z.object({ meaning: z.string(), lines })),
    alarms: z.array(z.object({ reminder: taskContent.reminders.def.element, lines })),
    zones: z.array(z.object({ id: z.string(), lines })),
  }),
);

export const calDavTask = z.object({
  name: key,
  uid: key,
  writtenIn: id,
  awaitedUid: z.optional(key),
  isUntitled: z.optional(z.literal(true)),
  completed: z.optional(z.array(taskDate)),
  extras: z.optional(extras),
});

export const calDavList = z.partial(
  z.object({
    path: z.object({ userId: id, name: key }),
    color: z.object({ exact: z.string(), shownAs: listContent.color }),
    properties: z.record(z.string().check(z.regex(/^\{[^{}]*\}[A-Za-z_][\w.-]*$/)), z.string()),
  }),
);
