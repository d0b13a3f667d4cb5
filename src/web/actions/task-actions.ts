import type { Day } from "../../domain/dates/days.ts";
import type { Id } from "../../domain/model/id.ts";
import { find } from "../../domain/model/row.ts";
import type { Task } from "../../domain/model/task.ts";
import { ancestorsOf } from "../../domain/model/tree.ts";
import type { Intent } from "../../domain/mutations/mutation.ts";
import { moveTasks, type Destination } from "../../domain/use-cases/arrange.ts";
import { idBatches } from "../../domain/use-cases/bulk.ts";
import { completeTask } from "../../domain/use-cases/complete-task.ts";
import { reschedule } from "../../domain/use-cases/reschedule.ts";
import { ask } from "../scope/observing.ts";
import { hereOf, type Scope } from "../scope/scope.ts";
import { perform } from "./actions.ts";

// What can be done to one task or to several, from a row, a key, a drag, a picker or the detail.

export function tasksWith({ repository }: Scope, ids: Iterable<Id>): Task[] {
  return ask(repository, (rows) => [...ids].flatMap((id) => find(rows, "task", id) ?? []));
}

export function setCompleted(scope: Scope, tasks: readonly Task[], completed: boolean): boolean {
  const { done } = scope.text;
  if (!completed)
    return perform(
      scope,
      tasks.map(({ id }) => ({ name: "reopenTask", args: { id } })),
      done.reopened(tasks.length),
    );
  // A subtask is completed, or reopened for the next round, with its parent.
  const ids = new Set(tasks.map(({ id }) => id));
  const tops = ask(scope.repository, (rows) =>
    tasks.filter((task) => !ancestorsOf(rows, task).some(({ id }) => ids.has(id))),
  );
  const intents = tops.map((task) => completeTask(task, hereOf(scope)));
  const next =
    intents.length === 1 && intents[0]?.name === "advanceRepeat" ? intents[0].args.next.due : undefined;
  return perform(
    scope,
    intents,
    next ? done.advanced(scope.calendar.value.date(next)) : done.completed(tasks.length),
  );
}

export function deleteTasks(scope: Scope, tasks: readonly Task[]): boolean {
  return perform(
    scope,
    idBatches(tasks).map((ids) => ({ name: "trash", args: { ids } })),
    scope.text.done.deleted(tasks.length),
  );
}

export function editTasks(scope: Scope, tasks: readonly Task[], edit: (task: Task) => Intent): boolean {
  return perform(scope, tasks.map(edit), scope.text.done.saved(tasks.length));
}

/** Anywhere that tasks can be dropped. */
export type Drop =
  | Destination
  | { readonly relation: "day"; readonly day: Day }
  | { readonly relation: "tag"; readonly tag: string };

export function dropTasks(scope: Scope, tasks: readonly Task[], drop: Drop): boolean {
  const { text, calendar, catalog } = scope;
  if (drop.relation === "day") {
    const intents = tasks.map((task) => reschedule(task, drop.day, calendar.value.zone));
    return perform(scope, intents, text.done.movedTo(tasks.length, calendar.value.day(drop.day)));
  }
  if (drop.relation === "tag") {
    return perform(
      scope,
      idBatches(tasks).map((ids) => ({ name: "tagTasks", args: { ids, add: [drop.tag] } })),
      text.done.saved(tasks.length),
    );
  }
  const places = [...catalog.lists.value, ...catalog.sections.value];
  const place =
    drop.relation === "end" ? places.find(({ id }) => id === (drop.sectionId ?? drop.listId)) : undefined;
  const intents = ask(scope.repository, (rows) => moveTasks(rows, tasks, drop));
  return perform(
    scope,
    intents,
    place ? text.done.movedTo(tasks.length, place.name) : text.done.moved(tasks.length),
  );
}
