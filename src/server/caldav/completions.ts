import { partsOf, type TaskDate } from "../../domain/dates/task-date.ts";
import type { Here } from "../../domain/dates/zone.ts";
import { completionOf } from "../../domain/model/completion.ts";
import { find } from "../../domain/model/row.ts";
import type { Task } from "../../domain/model/task.ts";
import { completeTask } from "../../domain/use-cases/complete-task.ts";
import { compareText, pick } from "../../domain/values.ts";
import type { Override, Resource } from "../../formats/icalendar/read.ts";
import type { Todo } from "../../formats/icalendar/todo.ts";
import type { Editor } from "./editor.ts";

const REMEMBERED = 20;

/** The date by which iCalendar names an occurrence. */
const occurrenceOf = ({ start, due }: Pick<Todo, "start" | "due">): TaskDate | null => start ?? due;

/** Each client has its own way to say that a repeating task was done. Whichever it is, the task moves on once. */
export class Completions {
  /** The occurrences that clients have completed, latest last. */
  dates: readonly TaskDate[];
  readonly #here: Here;

  constructor(
    private readonly editor: Editor,
    private readonly task: Task,
    private readonly isNew: boolean,
  ) {
    const { now, zone } = editor.request.here;
    this.dates = task.caldav?.completed ?? [];
    this.#here = { now, zone: task.due ? zone.zoneOf(task.due) : zone };
  }

  /** A completion that is sent again, or was made elsewhere too, must not drag the task back to its old dates. */
  async withoutOldNews(before: Todo, { todo, overrides }: Resource): Promise<Todo> {
    const isByOverride = overrides.some((override) => override.todo.completedAt !== null);
    const isBehind = occurrenceOf(todo) !== occurrenceOf(before);
    if (!this.task.repeat || !(isByOverride || (todo.completedAt !== null && isBehind))) return todo;
    const { id } = completionOf({ ...this.task, due: todo.due }, this.editor.now);
    const record = await this.editor.writer.look((rows) => find(rows, "completion", id));
    const wasDone =
      this.dates.some((date) => date === occurrenceOf(todo)) ||
      (record?.deletedAt === null && (todo.due !== null || todo.start === null));
    return wasDone
      ? { ...todo, ...pick(before, ["start", "due", "repeat", "reminders", "completedAt"]) }
      : todo;
  }

  /** Thunderbird, jtx Board and Nextcloud add a completed copy of the occurrence. */
  async takeOverrides(overrides: readonly Override[]): Promise<void> {
    const done = overrides.filter(({ todo }) => todo.completedAt !== null);
    for (const { recurrenceId, todo } of done.sort((a, b) => compareText(a.recurrenceId, b.recurrenceId))) {
      const task = await this.editor.task(this.task.id);
      if (!task.repeat || task.completedAt !== null) return;
      const current = occurrenceOf(task);
      const lead = current ? this.#compare(recurrenceId, current) : 1;
      if (lead < 0 || (lead > 0 && this.dates.includes(recurrenceId))) continue;
      await this.#complete(task, todo);
      this.#remember(recurrenceId);
    }
  }

  /** Tasks.org moves the dates on by itself. If they land on the next occurrence, that was a completion. */
  async takeMovedDates(before: Todo, todo: Todo, isFromTasksOrg: boolean): Promise<void> {
    if (before.completedAt !== null || todo.completedAt !== null || todo.due === before.due || !todo.repeat)
      return;
    const { due } = this.task;
    // It goes to the occurrence after the due date, even if that is past too.
    const intents = [
      this.#here,
      { ...this.#here, now: due ? this.#here.zone.instantOf(due) : this.#here.now },
    ].map((here) => completeTask(this.task, here));
    const intent = intents.find((each) => {
      if (each.name !== "advanceRepeat" || each.args.next.due !== todo.due) return false;
      const usesUpCount =
        todo.repeat?.rule !== before.repeat?.rule && todo.repeat?.rule === each.args.next.repeat?.rule;
      return isFromTasksOrg || usesUpCount;
    });
    if (intent) await this.editor.apply(intent);
  }

  /** The others mark the task itself as completed, and leave its rule for the server to follow. */
  async takeStatus(before: Todo, todo: Todo): Promise<void> {
    const { id } = this.task;
    if ((before.completedAt === null) === (todo.completedAt === null)) return;
    if (todo.completedAt === null) return this.editor.apply({ name: "reopenTask", args: { id } });
    const task = await this.editor.task(id);
    // An override in the same file may have moved it on already.
    const hasMovedOn = task.due !== todo.due;
    if (task.repeat && hasMovedOn && !this.isNew) return;
    // One that arrives completed is a record of the past, not something that has just been done.
    await this.#complete(this.isNew ? { ...task, repeat: null } : task, todo);
  }

  async #complete(task: Task, { completedAt }: Todo): Promise<void> {
    const at = typeof completedAt === "string" ? completedAt : this.editor.now;
    await this.editor.apply(completeTask(task, this.#here), at);
    if (task.repeat) this.#remember(occurrenceOf(task));
  }

  #remember(date: TaskDate | null): void {
    if (date) this.dates = [...this.dates.filter((each) => each !== date), date].slice(-REMEMBERED);
  }

  /** By day, if either has no time. */
  #compare(a: TaskDate, b: TaskDate): number {
    const [first, second] = [partsOf(a), partsOf(b)];
    if (first.time === null || second.time === null) return compareText(first.day, second.day);
    return this.#here.zone.instantOf(a) - this.#here.zone.instantOf(b);
  }
}
