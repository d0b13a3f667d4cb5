import { computed, signal, type ReadonlySignal } from "@preact/signals-core";
import { addDays, nextWeek, type Day } from "../../../domain/dates/days.ts";
import { moveToDay } from "../../../domain/dates/due.ts";
import type { TaskDate } from "../../../domain/dates/task-date.ts";
import type { WallTime } from "../../../domain/dates/zone.ts";
import type { Id } from "../../../domain/model/id.ts";
import { mayEdit, type List } from "../../../domain/model/list.ts";
import { PRIORITIES, type Task } from "../../../domain/model/task.ts";
import type { EditTask } from "../../../domain/mutations/editing.ts";
import { rowById } from "../../../domain/queries/query.ts";
import { readDate } from "../../../domain/quick-add/typed-date.ts";
import { fold } from "../../../domain/search/fold.ts";
import { idBatches } from "../../../domain/use-cases/bulk.ts";
import { setDue } from "../../../domain/use-cases/reschedule.ts";
import { tidyTag } from "../../../domain/use-cases/tags.ts";
import { perform } from "../../actions.ts";
import { narrow, type Choice } from "../../choices.ts";
import type { Picker } from "../../navigation/dialogs.ts";
import { membersIn } from "../../people.ts";
import { hereOf, type Scope } from "../../scope.ts";
import { dropTasks, editTasks } from "../../task-actions.ts";
import { reminderChoices } from "../reminders/reminder-choices.ts";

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
    switch (this.picker) {
      case "due":
      case "start":
        return this.#dates(typed);
      case "priority":
        return narrow(this.#priorities(), typed);
      case "tags":
        return this.#tags(tidyTag(typed));
      case "move":
        return narrow(
          this.scope.catalog.lists.value.flatMap((list) => this.#placesIn(list)),
          typed,
        );
      case "reminders":
        return this.#tasks.value
          .slice(0, 1)
          .flatMap((task) =>
            reminderChoices(
              this.scope,
              task,
              { text: typed, date: /^\s*\d+\s*$/.test(typed) ? undefined : this.#readDate(typed) },
              () => this.type(""),
            ),
          );
      case "assignee":
        return narrow(this.#assignees(), typed);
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

  #priorities(): Choice[] {
    return PRIORITIES.map((priority, index) => ({
      key: priority,
      icon: priority,
      label: this.scope.text.priorities[priority],
      detail: `p${index + 1}`,
      alias: `p${index + 1}`,
      isChecked: this.#tasks.value.every((task) => task.priority === priority),
      run: () => this.set({ priority }),
    }));
  }

  /** Those who are members of every list that the tasks are in. */
  #assignees(): Choice[] {
    const tasks = this.#tasks.value;
    const lists = this.scope.catalog.lists.value.filter(({ id }) =>
      tasks.some(({ listId }) => listId === id),
    );
    const members = (lists[0] ? membersIn(this.scope, lists[0]) : []).filter(({ id }) =>
      lists.every((list) => list.members[id]),
    );
    return [...members, { id: null, name: this.scope.text.sharing.nobody }].map(({ id, name }) => ({
      key: id ?? "",
      icon: id === null ? "none" : "person",
      label: name,
      isChecked: tasks.every(({ assigneeId }) => assigneeId === id),
      run: () => this.set({ assigneeId: id }),
    }));
  }

  /** It stays open, since a task often gets several. */
  #tags(typed: string): Choice[] {
    const { catalog, text } = this.scope;
    const tasks = this.#tasks.value;
    const toggle = (tag: string, label = tag): Choice => {
      const isChecked = tasks.every(({ tags }) => tags.includes(tag));
      const run = (): void => {
        const change = isChecked ? { remove: [tag] } : { add: [tag] };
        perform(
          this.scope,
          idBatches(tasks).map((ids) => ({ name: "tagTasks", args: { ids, ...change } })),
          text.done.saved(tasks.length),
        );
        this.type("");
      };
      return { key: tag, icon: label === tag ? "tag" : "add", label, isChecked, run };
    };
    const known = [...new Set([...catalog.tags.value, ...tasks.flatMap(({ tags }) => tags)])];
    const isNew = typed !== "" && !known.some((tag) => fold(tag) === fold(typed));
    return [
      ...narrow(
        known.map((tag) => toggle(tag)),
        typed,
      ),
      ...(isNew ? [toggle(typed, text.pickers.newTag(typed))] : []),
    ];
  }

  #placesIn(list: List): Choice[] {
    const { catalog, userId } = this.scope;
    if (list.archivedAt !== null || !mayEdit(list, userId)) return [];
    const place = (sectionId: Id | null, label: string): Choice => ({
      key: sectionId ?? list.id,
      icon: list,
      label,
      isChecked: this.#tasks.value.every(
        (task) => task.listId === list.id && task.sectionId === sectionId && task.parentId === null,
      ),
      run: () => {
        this.close();
        dropTasks(this.scope, this.#tasks.value, { relation: "end", listId: list.id, sectionId });
      },
    });
    const sections = catalog.sections.value.filter(({ listId }) => listId === list.id);
    return [place(null, list.name), ...sections.map(({ id, name }) => place(id, `${list.name} / ${name}`))];
  }
}
