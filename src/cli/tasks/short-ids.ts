import type { Id } from "../../domain/model/id.ts";
import type { Rows } from "../../domain/model/row-set.ts";
import type { Task } from "../../domain/model/task.ts";
import { wasUndone } from "../../domain/mutations/importing.ts";
import { groupBy } from "../../domain/queries/outline.ts";
import { isInLiveList } from "../../domain/queries/tasks.ts";
import { CommandError } from "../command-error.ts";
import { oneLine } from "../text/harmless.ts";

// Ids that are made close in time begin alike, so a short id is an id's end, which is random.

const USUAL_LENGTH = 8;
const LEAST_LENGTH = 4;

export function shortId(id: Id): string {
  return id.slice(-USUAL_LENGTH);
}

/** Gives short ids that tell the tasks apart: longer than usual where two that are not in the trash end alike. */
export function shortIdsIn(rows: Rows): (id: Id) => string {
  const ids = [...rows.all("task")].filter(({ deletedAt }) => deletedAt === null).map(({ id }) => id);
  const alike = groupBy(ids, shortId);
  return (id) => {
    const others = alike.get(shortId(id))?.filter((other) => other !== id) ?? [];
    let length = USUAL_LENGTH;
    const isShared = (ending: string): boolean => others.some((other) => other.endsWith(ending));
    // One that began with a dash would be read as a flag.
    while (length < id.length && (isShared(id.slice(-length)) || id.at(-length) === "-")) length++;
    return id.slice(-length);
  };
}

/** The ends of ids that what was typed could mean. */
export function endingsOf(typed: readonly string[]): string[] {
  const endings = typed.flatMap((text) => [text, text.toLowerCase()]);
  return [...new Set(endings)].filter(({ length }) => length >= LEAST_LENGTH);
}

/** The task that an id means, even in the trash. An active one comes first, since a plain `list` sees no others. */
export function taskWithId(rows: Rows, typed: string): Task {
  const endings = endingsOf([typed]);
  if (endings.length === 0)
    throw new CommandError(`There is no task "${typed}": an id has at least ${LEAST_LENGTH} characters.`);
  const found = [...rows.all("task")].filter(({ id }) => endings.some((ending) => id.endsWith(ending)));
  const nearest = Math.min(...found.map((task) => remoteness(task, rows)));
  // A guess at fewer characters than `list` prints gets no benefit of the doubt.
  const meant = found.filter((task) => typed.length < USUAL_LENGTH || remoteness(task, rows) === nearest);
  const [task, another] = meant;
  if (!task) throw new CommandError(`There is no task "${typed}"; "tickmark list --all" shows the ids.`);
  if (!another) return task;
  const choices = meant.map(({ id, title }) => `\n  ${id}  ${oneLine(title)}`);
  throw new CommandError(`More than one task's id ends in "${typed}". Give more of it:${choices.join("")}`);
}

/** As `taskWithId`, for a task that must not be in the trash. */
export function liveTaskWithId(rows: Rows, typed: string): Task {
  const task = taskWithId(rows, typed);
  refuseTrashedList(rows, task);
  if (task.deletedAt === null) return task;
  throw new CommandError(`"${task.title}" is in the trash; "tickmark restore ${typed}" brings it back.`);
}

export function refuseTrashedList(rows: Rows, task: Task): void {
  if (!isInLiveList(task, rows))
    throw new CommandError(`The list of "${task.title}" is in the trash. Restore the list in the app first.`);
}

/** An import that is undone and made again leaves tasks in the trash whose ids end as the new ones do. */
function remoteness(task: Task, rows: Rows): number {
  if (wasUndone(task)) return 3;
  if (task.deletedAt !== null || !isInLiveList(task, rows)) return 2;
  return task.completedAt === null ? 0 : 1;
}
