import type { Instant } from "../../../domain/clock.ts";
import { isTaskDate } from "../../../domain/dates/task-date.ts";
import type { HistoryEntry } from "../../../domain/model/history.ts";
import type { Id } from "../../../domain/model/id.ts";
import { isShared } from "../../../domain/model/list.ts";
import type { Priority, Repeat, Task } from "../../../domain/model/task.ts";
import type { Intent } from "../../../domain/mutations/mutation.ts";
import { same } from "../../../domain/values.ts";
import { nameOf } from "../../scope/people.ts";
import type { Scope } from "../../scope/scope.ts";
import { describeRepeat } from "../repeat/repeat-words.ts";

export interface Happening {
  readonly at: Instant;
  readonly what: string;
  /** Left out where it could only be the person themselves. */
  readonly who: string | undefined;
  /** Brings back the value that was replaced, if that can be done and it is not back already. */
  readonly comeback?: Intent;
}

const CAN_COME_BACK = ["title", "due", "start", "priority", "repeat", "assigneeId"] as const;

/** A task's history in words, latest first. */
export function activityOf(scope: Scope, task: Task): Happening[] {
  const list = scope.catalog.lists.value.find(({ id }) => id === task.listId);
  const who = (id: Id): string | undefined =>
    id !== scope.userId || (list && isShared(list)) ? nameOf(scope, id) : undefined;
  const happenings = task.history.flatMap((entry): Happening | [] => {
    const what = describe(scope, entry);
    const field = CAN_COME_BACK.find((each) => each === entry.field);
    const canComeBack =
      field && entry.from !== null && entry.from !== "none" && !same(task[field], entry.from);
    return what === undefined
      ? []
      : {
          at: entry.at,
          what,
          who: who(entry.by),
          comeback: canComeBack
            ? { name: "editTask", args: { id: task.id, set: { [field]: entry.from } } }
            : undefined,
        };
  });
  return [
    { at: task.createdAt, what: scope.text.activity.added, who: who(task.createdBy) },
    ...happenings,
  ].reverse();
}

function describe(scope: Scope, { field, from, to }: HistoryEntry): string | undefined {
  const { text, calendar, catalog } = scope;
  const { activity } = text;
  const changed = (name: string, write: (value: never) => string): string | undefined => {
    const [old, now] = [from, to].map((value) => (value === null ? undefined : write(value as never)));
    if (old === now) return undefined;
    return now === undefined
      ? activity.cleared(name, old ?? "")
      : old === undefined
        ? activity.set(name, now)
        : activity.changed(name, old, now);
  };
  const writeDate = (date: string): string => {
    const { day, time } = isTaskDate(date)
      ? calendar.value.zone.wallOf(date)
      : { day: calendar.value.today, time: null };
    return time === null
      ? calendar.value.shortDay(day)
      : text.dates.withTime(calendar.value.shortDay(day), calendar.value.time(time));
  };

  switch (field) {
    case "title":
      return activity.renamed(String(from));
    case "notes":
      return activity.notes;
    case "due":
    case "start":
      return changed(text.properties[field], writeDate);
    case "priority":
      return changed(text.properties.priority, (priority: Priority) => text.priorities[priority]);
    case "repeat":
      return changed(text.properties.repeat, (repeat: Repeat) =>
        describeRepeat(repeat, calendar.value, text.repeats),
      );
    case "reminders":
      return activity.reminders;
    case "assigneeId":
      return changed(text.properties.assignee, (id: Id) => nameOf(scope, id));
    case "tags":
      return (to as string[]).length === 0
        ? activity.untagged
        : activity.set(text.properties.tags, (to as string[]).map((tag) => `@${tag}`).join(" "));
    case "listId":
    case "sectionId": {
      const place = [...catalog.lists.value, ...catalog.sections.value].find(({ id }) => id === to);
      return place && activity.movedTo(place.name);
    }
    case "parentId":
      return to === null ? activity.unnested : activity.nested;
    case "completedAt":
      return to === null ? activity.reopened : activity.completed;
    case "deletedAt":
      return to === null ? activity.restored : activity.deleted;
    default:
      return undefined;
  }
}
