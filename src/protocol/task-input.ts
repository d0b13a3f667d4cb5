import * as z from "zod/mini";
import { isTaskDate, partsOf, taskDate } from "../domain/dates/task-date.ts";
import { Zone } from "../domain/dates/zone.ts";
import { isLongerThan, LIMITS } from "../domain/limits.ts";
import { PRIORITIES } from "../domain/model/task.ts";
import { id } from "./fields.ts";
import { ruleToStore } from "./rule-input.ts";

// What a script may send. A device's edits were checked as they were typed; these have had no check yet.

/** Text that passes unless `faultIn` has something to say about it. */
function checkedText(
  description: string,
  faultIn: (text: string) => string | undefined,
): z.ZodMiniString<string> {
  return z.string().check(
    z.describe(description),
    z.superRefine((text: string, context) => {
      const message = faultIn(text);
      if (message !== undefined) context.addIssue({ code: "custom", message });
    }),
  );
}

function faultInZone(name: string): string | undefined {
  return Zone.named(name) ? undefined : `There is no time zone called "${name.slice(0, 64)}"`;
}

export const zoneName = checkedText("An IANA time zone, such as Europe/Berlin.", faultInZone);

/** Programs write zero seconds, and `Z` for UTC, where a stored date has neither. */
function tidyDate(text: string): string {
  return text.replace(/(?:\.\d+)?Z$/, "[UTC]").replace(/(T\d\d:\d\d):00(?=\[|$)/, "$1");
}

const DATE_FORMS = "2027-01-31, 2027-01-31T09:00 or 2027-01-31T09:00[Europe/Berlin]";

const date = z.pipe(
  checkedText(`All-day, floating or zoned: ${DATE_FORMS}.`, (text) => {
    const tidy = tidyDate(text);
    if (!isTaskDate(tidy)) return `Expected a date that exists, written as ${DATE_FORMS}`;
    const { zone } = partsOf(tidy);
    return zone === null ? undefined : faultInZone(zone);
  }),
  z.transform((text) => taskDate(tidyDate(text))),
);

const rule = z.pipe(
  checkedText("An RFC 5545 rule, such as FREQ=WEEKLY;BYDAY=MO.", (text) => {
    const read = ruleToStore(text);
    return read.ok ? undefined : read.error;
  }).check(z.maxLength(1000)),
  z.transform((text) => {
    const read = ruleToStore(text);
    return read.ok ? read.value : text;
  }),
);

const tag = checkedText("A tag, without its # sign.", (text) =>
  text.trim() === "" || isLongerThan(text, LIMITS.nameLength)
    ? `A tag has 1 to ${LIMITS.nameLength} characters`
    : undefined,
);

const reminder = z.union(
  [z.strictObject({ minutesBefore: z.int() }), z.strictObject({ at: z.iso.datetime() })],
  'Expected {"minutesBefore": 30} or {"at": "2027-01-31T09:00:00Z"}',
);

const title = z.string().check(z.describe("Taken literally: no date or tag is read out of it."));

export const taskChanges = z.partial(
  z.strictObject({
    title,
    notes: z.string(),
    priority: z.enum(PRIORITIES),
    tags: z.array(tag),
    start: z.nullable(date),
    due: z.nullable(date),
    repeat: z.nullable(z.strictObject({ rule, from: z._default(z.enum(["due", "completion"]), "due") })),
    reminders: z.array(reminder).check(z.maxLength(LIMITS.remindersPerTask)),
    assigneeId: z.nullable(id),
    listId: id,
    sectionId: z.nullable(id),
    parentId: z.nullable(id),
  }),
);

export const newTask = z.extend(taskChanges, { title });

export type TaskChanges = z.output<typeof taskChanges>;
export type NewTask = z.output<typeof newTask>;
