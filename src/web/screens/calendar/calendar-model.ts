import { computed, type ReadonlySignal } from "@preact/signals-core";
import * as z from "zod/mini";
import type { Day } from "../../../domain/dates/days.ts";
import { weeksAround } from "../../../domain/dates/month.ts";
import type { Task } from "../../../domain/model/task.ts";
import { agendaDayOf, isInActiveList } from "../../../domain/queries/agenda.ts";
import { orderBy } from "../../../domain/queries/orders.ts";
import { groupBy } from "../../../domain/queries/outline.ts";
import { selectTasks } from "../../../domain/queries/tasks.ts";
import { follow, stashed } from "../../scope/observing.ts";
import type { Scope } from "../../scope/scope.ts";
import { daySpec, type PageSpec } from "../list/page-spec.ts";

/** A day that was picked holds through a reload, and for the rest of the day that it was picked on. */
const pickSchema = z.catch(z.optional(z.object({ day: z.iso.date(), on: z.string() })), undefined);

export interface CalendarState {
  readonly day: Day;
  /** The open tasks of the weeks in view. */
  readonly tasks: ReadonlyMap<Day | undefined, readonly Task[]>;
}

export class CalendarModel {
  readonly state: ReadonlySignal<CalendarState>;
  /** For the list of the picked day's tasks, under the month. */
  readonly spec: ReadonlySignal<PageSpec>;
  readonly #picked: { value: z.infer<typeof pickSchema> };

  constructor(private readonly scope: Scope) {
    const { calendar } = scope;
    this.#picked = stashed(scope.stash, "calendar", pickSchema);
    const day = computed(() =>
      this.#picked.value?.on === calendar.value.today ? this.#picked.value.day : calendar.value.today,
    );
    const month = computed(() => `${day.value.slice(0, 8)}01`);
    const tasks = follow(scope.repository, () => {
      const { zone, conventions } = calendar.value;
      const days = new Set<Day | undefined>(weeksAround(month.value, conventions.firstDay).flat());
      return selectTasks({
        state: "open",
        order: orderBy("due", zone),
        where: (task, rows) => days.has(agendaDayOf(task, zone)) && isInActiveList(task, rows),
      });
    });
    this.spec = computed(() => daySpec(scope, day.value));
    this.state = computed(() => ({
      day: day.value,
      tasks: groupBy(tasks.value, (task) => agendaDayOf(task, calendar.value.zone)),
    }));
  }

  readonly pick = (day: Day): void => {
    this.#picked.value = { day, on: this.scope.calendar.value.today };
  };
}
