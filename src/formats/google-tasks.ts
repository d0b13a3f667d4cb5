import { DAY, instantAt } from "../domain/clock.ts";
import { partsOf, taskDate, type TaskDate } from "../domain/dates/task-date.ts";
import { Zone, type Here } from "../domain/dates/zone.ts";
import { groupBy } from "../domain/queries/outline.ts";
import { FREQUENCIES } from "../domain/repeats/parts.ts";
import { ok } from "../domain/result.ts";
import { compareText } from "../domain/values.ts";
import {
  dateOfMoment,
  fieldsOf,
  instantOf,
  leftoversOf,
  momentOf,
  noticeOf,
  recordsAt,
  recordsIn,
  repeating,
  textOf,
  withDistinctKeys,
  zoneNotice,
  type Fields,
} from "./app-records.ts";
import type { ImportedTask, Importer } from "./bundle.ts";
import { ruleReader, type RuleReader } from "./rule-reader.ts";

/** The Tasks.json of a Google Takeout. */
export const googleTasks: Importer = {
  format: "google-tasks",

  recognises: (_text, json) => fieldsOf(json).kind === "tasks#taskLists",

  read(text, json, { here }) {
    const lists = recordsAt(fieldsOf(json).items, "items", text);
    if (!lists.ok) return lists;

    const readRule = ruleReader();
    const tasks: ImportedTask[] = [];
    let merged = 0;
    for (const [index, list] of lists.value.entries()) {
      const records = recordsAt(list.items, `items[${index}].items`, text);
      if (!records.ok) return records;
      const recurrences = new Map(recordsIn(list.recurrences).map((each) => [textOf(each.id), each]));
      const groups = groupBy(records.value, (record) => textOf(record.task_recurrence_id) || record);
      for (const [id, { stopped }] of recurrences) if (!stopped && !groups.has(id)) groups.set(id, []);

      for (const [id, group] of groups) {
        const read = group.map((record) => taskOf(record, here.zone));
        const isSeries = typeof id === "string";
        if (isSeries) merged += Math.max(0, read.length - 1);
        for (const task of isSeries ? [seriesOf(id, read, recurrences.get(id), readRule, here)] : read) {
          tasks.push({ ...task, list: nameOf(list) });
        }
      }
    }
    return ok({
      tasks: withDistinctKeys(tasks),
      lists: lists.value.flatMap((list) => nameOf(list) ?? []).map((name) => ({ name })),
      notices: [...noticeOf("mergedIntoRepeat", merged), ...zoneNotice(tasks, here.zone)],
    });
  },
};

function nameOf(list: Fields): string | undefined {
  return textOf(list.title).trim() || undefined;
}

function taskOf(record: Fields, zone: Zone): ImportedTask {
  const times = recordsIn(record.scheduled_time);
  const written = record.due ?? (times.find(({ current }) => current) ?? times[0])?.start;
  const due = dateOf(written, zone);
  const links = recordsIn(record.links);
  return {
    key: textOf(record.id) || textOf(record.title),
    keyIsStable: Boolean(record.id),
    title: textOf(record.title),
    notes: textOf(record.notes),
    priority: record.starred === true ? "high" : "none",
    due,
    parentKey: textOf(record.parent) || undefined,
    completedAt: record.status === "completed" ? (instantOf(record.completed) ?? true) : undefined,
    deletedAt: record.deleted === true || undefined,
    createdAt: instantOf(record.created),
    updatedAt: instantOf(record.updated),
    leftovers: [
      ...leftoversOf(due ? {} : { due: written }),
      ...links.flatMap(({ description, link }) =>
        leftoversOf({ link: `${textOf(description)} ${textOf(link)}`.trim() }),
      ),
    ],
  };
}

/** A day is written as midnight, either in UTC or where its owner was. */
function dateOf(value: unknown, zone: Zone): TaskDate | null {
  const moment = momentOf(value);
  if (moment === undefined) return null;
  return moment % DAY === 0 ? taskDate(instantAt(moment).slice(0, 10)) : dateOfMoment(moment, zone);
}

/** Google keeps each occurrence as a task. The first that is open stands for them all. */
function seriesOf(
  id: string,
  occurrences: readonly ImportedTask[],
  recurrence: Fields | undefined,
  readRule: RuleReader,
  here: Here,
): ImportedTask {
  const schedule = fieldsOf(recurrence?.schedule);
  const zone = Zone.named(textOf(schedule.time_zone)) ?? here.zone;
  const byDate = occurrences.toSorted((a, b) => compareText(a.due ?? "", b.due ?? ""));
  const task = byDate.find(({ completedAt, deletedAt }) => !completedAt && !deletedAt) ??
    byDate.at(-1) ?? {
      key: id,
      keyIsStable: true,
      title: textOf(recurrence?.title),
      due: dateOf(schedule.first_instance_date, zone),
    };
  const series = { ...task, key: id, keyIsStable: true };
  if (recurrence?.stopped) return series;

  const rule = readRule(ruleIn(schedule, zone));
  if (rule) return repeating(series, rule, here);
  return {
    ...series,
    leftovers: [...(task.leftovers ?? []), ["repeat", textOf(recurrence?.schedule) || id]],
  };
}

/** Google does not document how a schedule names its days, so one that names any is not guessed at. */
function ruleIn(schedule: Fields, zone: Zone): string {
  const interval = fieldsOf(schedule.interval);
  const frequency = FREQUENCIES.find((each) => each in interval);
  if (!frequency || (frequency !== "daily" && Object.keys(fieldsOf(interval[frequency])).length > 0))
    return "";
  const end = dateOf(fieldsOf(schedule.end_condition).date_boundary, zone);
  return `FREQ=${frequency};INTERVAL=${textOf(interval.interval_multiplier) || 1}${end ? `;UNTIL=${partsOf(end).day}` : ""}`;
}
