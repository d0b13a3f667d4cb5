import { batch, computed, signal, type ReadonlySignal } from "@preact/signals-core";
import * as z from "zod/mini";
import type { Content } from "../../../client/sync/status.ts";
import type { Id } from "../../../domain/model/id.ts";
import type { Task } from "../../../domain/model/task.ts";
import { latestCompletedFirst, SORTS, type Sort } from "../../../domain/queries/orders.ts";
import { resorted } from "../../../domain/queries/sorted.ts";
import { selectTasks } from "../../../domain/queries/tasks.ts";
import { idBatches } from "../../../domain/use-cases/bulk.ts";
import { perform, refresh, undo } from "../../actions/actions.ts";
import { dropTasks, setCompleted, tasksWith, type Drop } from "../../actions/task-actions.ts";
import { keyOf, openTaskId, type Page } from "../../navigation/route.ts";
import { ask, follow, stashed } from "../../scope/observing.ts";
import type { Scope } from "../../scope/scope.ts";
import { CompletedTasks } from "./completed-tasks.ts";
import { columnsOf, itemsOf, type Column, type Items } from "./items.ts";
import { Lingering } from "./lingering.ts";
import type { PageSpec } from "./page-spec.ts";
import { Selection, type SelectionState } from "./selection.ts";

/** How this device shows one page. */
const optionsSchema = z.catch(
  z.partial(
    z.object({
      filter: z.enum(["all", "active", "completed"]),
      sort: z.enum(SORTS),
      isBoard: z.boolean(),
      collapsed: z.array(z.string()),
    }),
  ),
  {},
);
type Options = z.infer<typeof optionsSchema>;
type StateFilter = NonNullable<Options["filter"]>;

export interface ListState extends SelectionState {
  readonly spec: PageSpec;
  readonly page: Page;
  readonly filter: StateFilter;
  readonly sort: Sort;
  readonly isBoard: boolean;
  readonly columns: readonly Column[];
  readonly items: Items;
  /** What to show in place of rows, if there are none. */
  readonly vacancy: "empty" | Exclude<Content, "complete"> | undefined;
  readonly openTaskId: Id | undefined;
  readonly isRefreshing: boolean;
}

/** Any page of tasks. Which tasks, and under what headings, is up to its spec. */
export class ListModel {
  readonly state: ReadonlySignal<ListState>;
  readonly selection: Selection;
  readonly #options: { value: Options };
  readonly #isRefreshing = signal(false);
  readonly completed: CompletedTasks;
  readonly #lingering: Lingering;

  constructor(
    private readonly scope: Scope,
    page: Page,
    spec: ReadonlySignal<PageSpec>,
  ) {
    const { repository, device, route, stash, openTasks } = scope;
    this.#options = stashed(stash, `view${keyOf(page)}`, optionsSchema);
    this.#lingering = new Lingering(scope);
    const filter = computed(() => this.#options.value.filter ?? "all");
    const sort = computed(() => this.#options.value.sort ?? spec.value.defaultSort);
    const open = follow(repository, () => openTasks.select(spec.value, sort.value));
    this.completed = new CompletedTasks(
      scope,
      computed(() => (filter.value === "active" ? undefined : spec.value)),
    );
    const completed = computed(() => this.completed.state.value.tasks);
    const collapsed = computed(() => this.#options.value.collapsed);

    const columns = computed(() => {
      if (filter.value === "completed") return [];
      const { ghosts, real } = this.#lingering.rows.value;
      return columnsOf(
        spec.value,
        resorted(open.value, { remove: real, add: ghosts }, openTasks.order(sort.value)),
        new Set(collapsed.value),
      );
    });
    const items = computed(() => {
      const remove = this.#lingering.rows.value.real;
      return itemsOf(columns.value, resorted(completed.value, { remove, add: [] }, latestCompletedFirst));
    });
    this.selection = new Selection(scope, items);

    this.state = computed(() => {
      const content = this.completed.state.value.isSearching ? "loading" : device.content.value;
      return {
        ...this.selection.state.value,
        spec: spec.value,
        page: route.value.page,
        filter: filter.value,
        sort: sort.value,
        isBoard: spec.value.list !== undefined && this.#options.value.isBoard === true,
        columns: columns.value,
        items: items.value,
        vacancy: items.value.length > 0 ? undefined : content === "complete" ? "empty" : content,
        openTaskId: openTaskId(route.value),
        isRefreshing: this.#isRefreshing.value,
      };
    });
  }

  /** All of them, and not only the latest that are shown. It is slow, so it is asked only from the menu. */
  allCompleted(): readonly Task[] {
    return ask(this.scope.repository, (rows) =>
      selectTasks({ ...this.state.peek().spec, state: "completed", order: () => 0 }).run(rows),
    );
  }

  readonly setOptions = (options: Omit<Options, "collapsed">): void => {
    batch(() => {
      this.#lingering.releaseAll();
      this.#options.value = { ...this.#options.value, ...options };
    });
  };

  readonly setCollapsed = (id: Id, isCollapsed: boolean): void => {
    const others = this.#options.value.collapsed?.filter((each) => each !== id) ?? [];
    this.#options.value = { ...this.#options.value, collapsed: isCollapsed ? [...others, id] : others };
  };

  readonly setCompleted = (task: Task, completed: boolean): void => {
    // Unticking a repeat that is still lingering means "not done after all", and the task itself is open.
    if (!completed && task.repeat && this.#lingering.rows.value.ghosts.includes(task))
      return undo(this.scope);
    batch(() => {
      if (completed) this.#lingering.hold(task);
      setCompleted(this.scope, [task], completed);
    });
  };

  /** Dragging one of the selected tasks drags them all. */
  readonly drop = (id: Id, drop: Drop): void => {
    const { selected } = this.selection.state.value;
    if (drop.relation === "inside") this.setCollapsed(drop.id, false);
    if (dropTasks(this.scope, tasksWith(this.scope, selected.has(id) ? selected : [id]), drop))
      this.selection.clear();
  };

  readonly reschedule = (tasks: readonly Task[]): void => {
    this.scope.emit({
      type: "dialog",
      dialog: { name: "picker", picker: "due", ids: tasks.map(({ id }) => id) },
    });
  };

  readonly clearCompleted = (): void => {
    const tasks = this.allCompleted();
    perform(
      this.scope,
      idBatches(tasks).map((ids) => ({ name: "clearCompleted", args: { ids } })),
      this.scope.text.done.cleared(tasks.length),
    );
  };

  readonly refresh = (): void => {
    this.#isRefreshing.value = true;
    void refresh(this.scope).then(() => (this.#isRefreshing.value = false));
  };
}
