import { computed, signal, type ReadonlySignal, type Signal } from "@preact/signals-core";
import * as z from "zod/mini";
import type { Content } from "../../../client/sync/status.ts";
import type { Id } from "../../../domain/model/id.ts";
import { byRank } from "../../../domain/model/rank.ts";
import type { Task } from "../../../domain/model/task.ts";
import { resorted } from "../../../domain/queries/sorted.ts";
import { selectTasks } from "../../../domain/queries/tasks.ts";
import { clearCompleted } from "../../../domain/use-cases/clear-completed.ts";
import { perform, refresh, setCompleted } from "../../actions.ts";
import { openTaskId } from "../../navigation/route.ts";
import type { Scope } from "../../scope.ts";
import { Lingering } from "./lingering.ts";

const filterSchema = z.catch(z.enum(["all", "active", "completed"]), "all");
export type Filter = z.infer<typeof filterSchema>;

export interface ListState {
  readonly filter: Filter;
  /** The open tasks, and under them the completed ones. Either is empty if the filter hides it. */
  readonly open: readonly Task[];
  readonly completed: readonly Task[];
  /** What to show in place of rows, if there are none. */
  readonly vacancy: "empty" | Exclude<Content, "complete"> | undefined;
  readonly openTaskId: Id | undefined;
  readonly canClear: boolean;
  readonly isRefreshing: boolean;
}

export class ListModel {
  readonly state: ReadonlySignal<ListState>;
  readonly #filter: Signal<Filter>;
  readonly #isRefreshing = signal(false);
  readonly #completed: ReadonlySignal<readonly Task[]>;
  readonly #lingering: Lingering;

  constructor(
    private readonly scope: Scope,
    private readonly listId: Id,
  ) {
    const { repository, device, route, stash } = scope;
    const allOpen = repository.observe(selectTasks({ state: "open", listId, order: byRank }));
    this.#completed = repository.observe(selectTasks({ state: "completed", listId, order: byRank }));
    this.#filter = signal(filterSchema.parse(stash.get(`filter/${listId}`)));
    this.#lingering = new Lingering(scope);

    this.state = computed(() => {
      const filter = this.#filter.value;
      const { ticked, unticked } = this.#lingering.tasks.value;
      const open =
        filter === "completed" ? [] : resorted(allOpen.value, { remove: unticked, add: ticked }, byRank);
      const completed =
        filter === "active" ? [] : resorted(this.#completed.value, { remove: ticked, add: unticked }, byRank);
      const content = device.content.value;
      return {
        filter,
        open,
        completed,
        vacancy: open.length + completed.length > 0 ? undefined : content === "complete" ? "empty" : content,
        openTaskId: openTaskId(route.value),
        canClear: this.#completed.value.length > 0,
        isRefreshing: this.#isRefreshing.value,
      };
    });
  }

  readonly setFilter = (filter: Filter): void => {
    this.#lingering.releaseAll();
    this.#filter.value = filter;
    this.scope.stash.set(`filter/${this.listId}`, filter);
  };

  readonly setCompleted = (task: Task, completed: boolean): void => {
    this.#lingering.hold(task);
    setCompleted(this.scope, task, completed);
  };

  readonly clearCompleted = (): void => {
    const tasks = this.#completed.value;
    perform(this.scope, clearCompleted(tasks), this.scope.text.done.cleared(tasks.length));
  };

  readonly refresh = (): void => {
    this.#isRefreshing.value = true;
    void refresh(this.scope).then(() => (this.#isRefreshing.value = false));
  };
}
