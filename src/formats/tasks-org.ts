import { instantAt, MINUTE } from "../domain/clock.ts";
import type { TaskDate } from "../domain/dates/task-date.ts";
import type { Zone } from "../domain/dates/zone.ts";
import { PRIORITIES, type Reminder } from "../domain/model/task.ts";
import { fail, ok } from "../domain/result.ts";
import {
  fieldsOf,
  instantOf,
  isFields,
  leftoversOf,
  momentOf,
  numberOf,
  orderAt,
  recordsAt,
  recordsIn,
  textOf,
  withDistinctKeys,
  zoneNotice,
  type Fields,
} from "./app-records.ts";
import type { ImportedTask, Importer } from "./bundle.ts";
import { ruleReader, type RuleReader } from "./rule-reader.ts";

/** A backup of the Android app Tasks.org. Its accounts and preferences are never read. */
export const tasksOrg: Importer = {
  format: "tasks-org",

  recognises: (_text, json) => "tasks" in fieldsOf(fieldsOf(json).data),

  read(text, json, { here: { zone } }) {
    const data = fieldsOf(fieldsOf(json).data);
    const entries = recordsAt(data.tasks, "data.tasks", text);
    if (!entries.ok) return entries;
    const hollow = entries.value.findIndex(({ task }) => !isFields(task));
    if (hollow >= 0) {
      return fail({
        code: "badValue",
        field: `data.tasks[${hollow}].task`,
        value: textOf(entries.value[hollow]?.task),
      });
    }

    const calendars = [...recordsIn(data.caldavCalendars), ...recordsIn(data.googleTaskLists)].sort(
      (a, b) => numberOf(a.order) - numberOf(b.order),
    );
    const reading: Reading = {
      zone,
      readRule: ruleReader(),
      lists: new Map(calendars.map((each) => [each.uuid ?? each.remoteId, textOf(each.name ?? each.title)])),
      keys: new Map(entries.value.map((entry) => [linkOf(entry).remoteId, keyOf(entry)])),
      places: new Map(recordsIn(data.places).map(({ uid, name, address }) => [uid, textOf(name ?? address)])),
    };
    const tasks = entries.value
      .map((entry) => ({ entry, order: orderOf(entry) }))
      .sort((a, b) => a.order - b.order)
      .map(({ entry }) => taskOf(entry, reading));
    return ok({
      tasks: withDistinctKeys(tasks),
      lists: [...new Set(reading.lists.values())].filter(Boolean).map((name) => ({ name })),
      notices: zoneNotice(tasks, zone),
    });
  },
};

interface Reading {
  readonly zone: Zone;
  readonly readRule: RuleReader;
  readonly lists: ReadonlyMap<unknown, string>;
  /** A parent is named by the id of its link to a list, which is not the task's own. */
  readonly keys: ReadonlyMap<unknown, string>;
  readonly places: ReadonlyMap<unknown, string>;
}

function taskOf(entry: Fields, { zone, readRule, lists, keys, places }: Reading): ImportedTask {
  const task = fieldsOf(entry.task);
  const link = linkOf(entry);
  const priority = PRIORITIES[Number(textOf(task.priority) || 3)];
  const [due, start] = [dateOf(task.dueDate, zone), dateOf(task.hideUntil, zone)];
  // Older versions put FROM=COMPLETION in the rule.
  const recurrence = textOf(task.recurrence);
  const rule = readRule(recurrence.replace(/;?FROM=COMPLETION/, ""));
  const isFromCompletion = numberOf(task.repeatFrom) === 1 || recurrence.includes("FROM=COMPLETION");
  const alarms = recordsIn(entry.alarms).map((alarm) => ({
    alarm,
    reminder: reminderOf(alarm, start, zone),
  }));
  return {
    key: keyOf(entry),
    keyIsStable: Boolean(task.remoteId),
    title: textOf(task.title),
    notes: textOf(task.notes),
    list: lists.get(link.calendar ?? link.listId) || undefined,
    parentKey: link.remoteParent ? (keys.get(link.remoteParent) ?? textOf(link.remoteParent)) : undefined,
    priority: priority ?? "none",
    tags: recordsIn(entry.tags)
      .map(({ name }) => textOf(name))
      .filter(Boolean),
    due,
    start,
    repeat: rule ? { rule, from: isFromCompletion ? "completion" : "due" } : null,
    reminders: alarms.flatMap(({ reminder }) => reminder ?? []),
    completedAt: isSet(task.completionDate) ? (instantOf(task.completionDate) ?? true) : undefined,
    deletedAt: isSet(task.deletionDate) ? (instantOf(task.deletionDate) ?? true) : undefined,
    createdAt: instantOf(task.creationDate),
    updatedAt: instantOf(task.modificationDate),
    comments: recordsIn(entry.comments)
      .filter(({ message }) => message)
      .map(({ message, created }) => ({ text: textOf(message), createdAt: instantOf(created) })),
    leftovers: leftoversOf({
      priority: priority ? "" : task.priority,
      dueDate: due ? "" : task.dueDate || "",
      hideUntil: start ? "" : task.hideUntil || "",
      recurrence: rule ? "" : recurrence,
      estimatedSeconds: task.estimatedSeconds || "",
      elapsedSeconds: task.elapsedSeconds || "",
      alarms: alarms
        .filter(({ alarm, reminder }) => !reminder && !isIdle(alarm, start))
        .map(({ alarm }) => textOf(alarm))
        .join(" "),
      places: recordsIn(entry.geofences)
        .map(({ place }) => places.get(place) ?? textOf(place))
        .join("; "),
      attachments: recordsIn(entry.attachments)
        .map((each) => textOf(each.name ?? each.uri ?? each.attachmentUid))
        .join("; "),
    }),
  };
}

const ALARM = { absolute: 0, fromStart: 1, fromDue: 2, snooze: 4 };

function reminderOf(alarm: Fields, start: TaskDate | null, zone: Zone): Reminder | undefined {
  const [type, offset] = [numberOf(alarm.type), numberOf(alarm.time)];
  if (type === ALARM.fromDue)
    return offset <= 0 ? { minutesBefore: Math.round(Math.abs(offset) / MINUTE) } : undefined;
  const isAbsolute = type === ALARM.absolute || type === ALARM.snooze;
  const at = momentOf(
    type === ALARM.fromStart && start ? zone.instantOf(start) + offset : isAbsolute && offset,
  );
  return at === undefined ? undefined : { at: instantAt(at) };
}

/** Tasks.org gives new tasks an alarm for their start, also those that have none. */
function isIdle({ type }: Fields, start: TaskDate | null): boolean {
  return numberOf(type) === ALARM.fromStart && start === null;
}

/** A whole minute means the day alone. A time is marked by one second more. */
function dateOf(value: unknown, zone: Zone): TaskDate | null {
  const moment = momentOf(value);
  if (moment === undefined) return null;
  const { day, time } = zone.wallAt(moment);
  return zone.dateAt({ day, time: moment % MINUTE === 0 ? null : time.slice(0, 5) });
}

function linkOf({ caldavTasks, google }: Fields): Fields {
  return [...recordsIn(caldavTasks), ...recordsIn(google)].find(({ deleted }) => !isSet(deleted)) ?? {};
}

function keyOf({ task }: Fields): string {
  return textOf(fieldsOf(task).remoteId ?? fieldsOf(task).title);
}

function orderOf({ task }: Fields): number {
  const { order, creationDate } = fieldsOf(task);
  return /^-?\d+$/.test(textOf(order)) ? numberOf(order) : orderAt(momentOf(creationDate) ?? 0);
}

function isSet(value: unknown): boolean {
  return Boolean(value) && value !== "0";
}
