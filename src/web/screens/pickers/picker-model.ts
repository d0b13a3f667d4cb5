import { computed, signal, type ReadonlySignal } from "@preact/signals-core";
import { addDays, nextWeek, type Day } from "../../../domain/dates/days.ts";
import { moveToDay } from "../../../domain/dates/due.ts";
import type { TaskDate } from "../../../domain/dates/task-date.ts";
import type { WallTime } from "../../../domain/dates/zone.ts";
import type { Id } from "../../../domain/model/id.ts";
import { type Task } from "../../../domain/model/task.ts";
import type { EditTask } from "../../../domain/mutations/editing.ts";
import { rowById } from "../../../domain/queries/query.ts";
import { readDate } from "../../../domain/quick-add/typed-date.ts";
import { setDue } from "../../../domain/use-cases/reschedule.ts";
import { narrow, type Choice } from "../../actions/choices.ts";
import { dropTasks, editTasks, type Drop } from "../../actions/task-actions.ts";
import type { Picker } from "../../navigation/dialogs.ts";
import { hereOf, type Scope } from "../../scope/scope.ts";
import { reminderChoices } from "../reminders/reminder-choices.ts";
import { assigneeChoices, placeChoices, priorityChoices, tagChoices } from "./property-choices.ts";

export interface PickerState {
  readonly tasks: readonly Task[];
  readonly typed: string;
  readonly choices: readonly Choice[];
  /** For a date picker: the date of the task, if there is just one task. */
  readonly current: WallTime | undefined;
  readonly error: string | undefined;
}

/** Sets one property of one task or of several. The usual choices come first, and typing finds the rest. */
export class PickerModel {
  readonly state: ReadonlySignal<PickerState>;
  readonly #tasks: ReadonlySignal<Task[]>;
  readonly #typed = signal("");
  readonly #error = signal<string>();

  constructor(
    private readonly scope: Scope,
    private readonly picker: Picker,
    ids: readonly Id[],
  ) {
    const rows = ids.map((id) => scope.repository.observe(rowById("task", id)));
    this.#tasks = computed(() => rows.flatMap((row) => row.value ?? []));
    this.state = computed(() => {
      const [tasks, typed] = [this.#tasks.value, this.#typed.value];
      const date = tasks.length === 1 && tasks[0]?.[this.#dateField];
      return {
        tasks,
        typed,
        choices: this.#choices(typed),
        current: date ? scope.calendar.value.zone.wallOf(date) : undefined,
        error: this.#error.value,
      };
    });
  }

  get #dateField(): "due" | "start" {
    return this.picker === "start" ? "start" : "due";
  }

  readonly type = (text: string): void => {
    this.#typed.value = text;
  };

  readonly close = (): void => this.scope.emit({ type: "dialog", dialog: undefined });

  readonly set = (set: EditTask["set"]): void => {
    this.close();
    editTasks(this.scope, this.#tasks.value, ({ id }) => ({ name: "editTask", args: { id, set } }));
  };

  /** Each task keeps the time that it had. */
  readonly setDay = (day: Day): void =>
    this.#setDate((old) => moveToDay(old, day, this.scope.calendar.value.zone));

  /** Each task keeps the day that it had. No text makes it all-day. */
  readonly setTime = (typed: string): void => {
    const { zone, today } = this.scope.calendar.value;
    const date = this.#readDate(typed);
    const time = date ? zone.wallOf(date).time : null;
    if (time === null && typed.trim() !== "") this.#error.value = this.scope.text.pickers.notATime;
    else this.#setDate((old) => zone.dateAt({ day: old ? zone.wallOf(old).day : today, time }));
  };

  readonly #move = (drop: Drop): void => {
    this.close();
    dropTasks(this.scope, this.#tasks.value, drop);
  };

  #setDate(dateFor: (old: TaskDate | null) => TaskDate | null): void {
    this.close();
    editTasks(this.scope, this.#tasks.value, (task) =>
      this.picker === "start"
        ? { name: "editTask", args: { id: task.id, set: { start: dateFor(task.start) } } }
        : setDue(task, dateFor(task.due), this.scope.calendar.value.zone),
    );
  }

  #readDate(typed: string): TaskDate | undefined {
    return readDate(typed, {
      here: hereOf(this.scope),
      dateOrder: this.scope.calendar.value.conventions.dateOrder,
    });
  }

  #choices(typed: string): Choice[] {
    const [scope, tasks] = [this.scope, this.#tasks.value];
    const stayOpen = (): void => this.type("");
    switch (this.picker) {
      case "due":
      case "start":
        return this.#dates(typed);
      case "priority":
        return narrow(priorityChoices(scope, tasks, this.set), typed);
      case "assignee":
        return narrow(assigneeChoices(scope, tasks, this.set), typed);
      case "move":
        return narrow(placeChoices(scope, tasks, this.#move), typed);
      case "tags":
        return tagChoices(scope, tasks, typed, stayOpen);
      case "reminders": {
        // A bare number is minutes here, and not a day of the month.
        const date = /^\s*\d+\s*$/.test(typed) ? undefined : this.#readDate(typed);
        return tasks[0] ? reminderChoices(scope, tasks[0], { text: typed, date }, stayOpen) : [];
      }
      case "repeat":
        return [];
    }
  }

  #dates(typed: string): Choice[] {
    const { text } = this.scope;
    const calendar = this.scope.calendar.value;
    const onDay = (icon: Choice["icon"], label: string, day: Day): Choice => ({
      key: label,
      icon,
      label,
      detail: calendar.format(day, { weekday: "short", day: "numeric", month: "short" }),
      run: () => this.setDay(day),
    });
    const date = this.#readDate(typed);
    if (date) {
      const { day, time } = calendar.zone.wallOf(date);
      if (time === null) return [{ ...onDay("date", calendar.longDay(day), day), detail: undefined }];
      return [
        {
          key: date,
          icon: "date",
          label: text.dates.withTime(calendar.longDay(day), calendar.time(time)),
          run: () => this.#setDate(() => date),
        },
      ];
    }
    const usual = [
      onDay("today", text.dates.today, calendar.today),
      onDay("tomorrow", text.dates.tomorrow, addDays(calendar.today, 1)),
      onDay("nextWeek", text.dates.nextWeek, nextWeek(calendar.today)),
    ];
    const none: Choice = {
      key: "none",
      icon: "none",
      label: text.pickers.noDate,
      run: () => this.#setDate(() => null),
    };
    return narrow(
      this.#tasks.value.some((task) => task[this.#dateField] !== null) ? [...usual, none] : usual,
      typed,
    );
  }
}
