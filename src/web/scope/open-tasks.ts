import { computed, type ReadonlySignal } from "@preact/signals-core";
import type { Repository } from "../../client/repository.ts";
import type { Task } from "../../domain/model/task.ts";
import { allOpenTasks, siftOpenTasks } from "../../domain/queries/open-tasks.ts";
import { orderBy, SORTS, type Sort } from "../../domain/queries/orders.ts";
import type { Query } from "../../domain/queries/query.ts";
import type { Order } from "../../domain/queries/sorted.ts";
import { selectTasks, type TaskSelection } from "../../domain/queries/tasks.ts";
import type { Calendar } from "../dates/calendar.ts";
import type { Messages } from "../messages/en.ts";
import { follow } from "./observing.ts";

interface Session {
  readonly repository: Repository;
  readonly calendar: ReadonlySignal<Calendar>;
  readonly text: Messages;
  readonly signal: AbortSignal;
}

/**
 * Sorting 10,000 tasks takes several frames. So once a page has wanted them in some order they are kept in it,
 * for the whole session, and a later page or the next key of a search only sifts them.
 */
export class OpenTasks {
  readonly #orders: ReadonlySignal<Readonly<Record<Sort, Order<Task>>>>;
  readonly #sorted = new Map<Sort, ReadonlySignal<readonly Task[]>>();

  constructor(private readonly session: Session) {
    const zone = computed(() => session.calendar.value.zone);
    this.#orders = computed(() => {
      const orders = SORTS.map((sort) => [sort, orderBy(sort, zone.value, session.text.locale)]);
      return Object.fromEntries(orders) as Record<Sort, Order<Task>>;
    });
  }

  order(sort: Sort): Order<Task> {
    return this.#orders.value[sort];
  }

  select({ listId, where }: Pick<TaskSelection, "listId" | "where">, sort: Sort): Query<readonly Task[]> {
    const order = this.order(sort);
    // One list's tasks are few, and have an index of their own.
    return listId === undefined
      ? siftOpenTasks(() => this.sortedBy(sort), { where, order })
      : selectTasks({ listId, where, order, state: "open" });
  }

  sortedBy(sort: Sort): readonly Task[] {
    let tasks = this.#sorted.get(sort);
    if (!tasks) {
      tasks = follow(this.session.repository, () => allOpenTasks(this.order(sort)));
      this.#sorted.set(sort, tasks);
      // Only a watched query is updated by each edit. One that is not starts over.
      const stop = tasks.subscribe(() => undefined);
      this.session.signal.addEventListener("abort", stop);
    }
    return tasks.peek();
  }
}
