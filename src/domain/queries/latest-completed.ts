import type { Id } from "../model/id.ts";
import type { Rows } from "../model/row-set.ts";
import type { Row } from "../model/row.ts";
import type { Task } from "../model/task.ts";
import { latestCompletedFirst } from "./orders.ts";
import type { Query } from "./query.ts";
import { matcherOf, selectTasks, type TaskSelection } from "./tasks.ts";

const ROWS_PER_STEP = 400;

/**
 * Looks for the latest completed tasks that match, a step at a time. Rows may change between steps: a changed row
 * goes to the end of its index, so the walk still comes to it, and what was found is checked again at the end.
 */
export class LatestCompleted {
  /** Whether there are more than were wanted. */
  hasMore = false;
  readonly #selection: TaskSelection;
  readonly #matches: ReturnType<typeof matcherOf>;
  readonly #walk: Iterator<Row>;
  #found: Task[] = [];
  /** Once enough are found, anything older than the last of them need not even be tested. */
  #oldest = "";

  constructor(
    private readonly rows: Rows,
    { listId, where }: Pick<TaskSelection, "listId" | "where">,
    private readonly wanted: number,
  ) {
    this.#selection = { listId, where, state: "completed", order: latestCompletedFirst };
    this.#matches = matcherOf(this.#selection);
    this.#walk = (listId === undefined ? rows.all("task") : rows.inSpace(listId))[Symbol.iterator]();
  }

  /** Tells whether there is more to look through. */
  advance(): boolean {
    for (let count = 0; count < ROWS_PER_STEP; count++) {
      const next = this.#walk.next();
      if (next.done) return false;
      const row = next.value;
      if (row.kind !== "task" || row.completedAt === null || row.completedAt < this.#oldest) continue;
      if (this.#matches(row, this.rows) && this.#found.push(row) > 2 * this.wanted) this.#trim();
    }
    return true;
  }

  /** Starts from what was found, and keeps it current. Observe it straight after the last step. */
  query(): Query<readonly Task[]> {
    this.#trim();
    const whole = selectTasks(this.#selection);
    let ids: Set<Id> | undefined = new Set(this.#found.map(({ id }) => id));
    const run = (rows: Rows): readonly Task[] => {
      const tasks = ids
        ? Array.from(ids, (id) => rows.get(id))
            .filter((row) => this.#matches(row, rows))
            .sort(latestCompletedFirst)
        : whole.run(rows);
      ids = undefined;
      return tasks;
    };
    return { run, update: (previous, changes, rows) => whole.update(previous, changes, rows) };
  }

  #trim(): void {
    if (this.#found.length <= this.wanted) return;
    this.#found = this.#found.sort(latestCompletedFirst).slice(0, this.wanted);
    this.#oldest = this.#found.at(-1)?.completedAt ?? "";
    this.hasMore = true;
  }
}
