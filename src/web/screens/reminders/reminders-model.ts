import { computed, effect, signal, type ReadonlySignal } from "@preact/signals-core";
import { byRank } from "../../../domain/model/rank.ts";
import type { Task } from "../../../domain/model/task.ts";
import { isInActiveList } from "../../../domain/queries/agenda.ts";
import { rowById } from "../../../domain/queries/query.ts";
import { selectTasks } from "../../../domain/queries/tasks.ts";
import { alertsFor, isDue } from "../../../domain/reminders/alerts.ts";
import { answerNotice, noticeOf, type Notice } from "../../../domain/reminders/notice.ts";
import { perform } from "../../actions/actions.ts";
import { tasksWith } from "../../actions/task-actions.ts";
import { openTaskId, taskRoute } from "../../navigation/route.ts";
import { hereOf, untilClosed, type Scope } from "../../scope/scope.ts";

/** Gives reminders while the app is open, with no help from the server. Its state is those that it has to show itself. */
export class RemindersModel {
  readonly state: ReadonlySignal<readonly Notice[]>;
  readonly #waiting = signal<readonly Notice[]>([]);
  readonly #announced = new Set<string>();

  constructor(private readonly scope: Scope) {
    const { repository, userId, calendar, catalog, clock, notifier, text } = scope;
    const mayAlert = (task: Task): boolean => task.reminders.length > 0 || task.assigneeId === userId;
    const tasks = repository.observe(
      selectTasks({
        state: "open",
        order: byRank,
        where: (task, rows) => mayAlert(task) && isInActiveList(task, rows),
      }),
    );
    const settings = repository.observe(rowById("settings", userId));
    const alerts = computed(() => {
      const listener = {
        userId,
        zone: calendar.value.zone,
        reminderHour: settings.value?.reminderHour ?? null,
      };
      return tasks.value.flatMap((task) => alertsFor(task, listener).map((alert) => ({ alert, task })));
    });
    // One whose task has been done or moved meanwhile goes by itself.
    this.state = computed(() =>
      this.#waiting.value.filter(({ key }) => alerts.value.some(({ alert }) => alert.key === key)),
    );

    const rings = signal(0);
    const stopRinging = effect(() => {
      // Reading the minute makes this run after a sleep too, which a timer alone would not.
      const [now] = [clock.now(), rings.value, scope.now.value];
      let next = now + 60_000;
      for (const { alert, task } of alerts.value) {
        const list = isDue(alert, now) && catalog.lists.value.find(({ id }) => id === task.listId);
        if (list) void this.#announce(noticeOf(alert, task, list, userId));
        else if (alert.at > now) next = Math.min(next, alert.at);
      }
      return clock.after(next - now, () => rings.value++);
    });
    const stopWording = effect(() => {
      const { dateOrder, hourCycle } = calendar.value.conventions;
      const { done, snooze, assigned, due } = text.reminders;
      notifier.setWords({
        locale: text.dates.locales[dateOrder],
        hourCycle,
        done,
        snooze,
        assigned: assigned("{name}"),
        due: due("{date}"),
      });
    });
    // Opening a task, by whatever way, answers what was waiting to be said about it.
    const stopFollowing = computed(() => openTaskId(scope.route.value)).subscribe((id) => {
      this.#waiting.value = this.#waiting.value.filter(({ taskId }) => taskId !== id);
    });
    untilClosed(scope, () => (stopRinging(), stopWording(), stopFollowing()));
  }

  readonly dismiss = (notice: Notice): void => {
    this.#waiting.value = this.#waiting.value.filter((each) => each !== notice);
  };

  readonly open = (notice: Notice): void => {
    this.dismiss(notice);
    this.scope.emit({ type: "navigate", route: taskRoute(this.scope.route.value.page, notice.taskId) });
  };

  readonly answer = (notice: Notice, answer: "done" | "snooze"): void => {
    const { done, reminders } = this.scope.text;
    this.dismiss(notice);
    for (const task of tasksWith(this.scope, [notice.taskId])) {
      perform(
        this.scope,
        answerNotice(notice, answer, task, hereOf(this.scope)),
        answer === "done" ? done.completed(1) : reminders.snoozed,
      );
    }
  };

  async #announce(notice: Notice): Promise<void> {
    if (this.#announced.has(notice.key)) return;
    this.#announced.add(notice.key);
    if ((await this.scope.notifier.announce(notice)) === "inApp")
      this.#waiting.value = [...this.#waiting.value, notice];
  }
}
