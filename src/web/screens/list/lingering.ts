import { computed, signal, type ReadonlySignal } from "@preact/signals-core";
import { instantAt } from "../../../domain/clock.ts";
import type { Task } from "../../../domain/model/task.ts";
import { rowById } from "../../../domain/queries/query.ts";
import { untilClosed, type Scope } from "../../scope/scope.ts";

const LINGER_MILLISECONDS = 900;

interface Held {
  /** The task as it was, with a tick. A repeating task never looks like this otherwise. */
  readonly ghost: Task;
  readonly before: Task;
  readonly now: ReadonlySignal<Task | undefined>;
}

/** Tasks that have just been ticked, and keep their row for a moment so that the tick is seen. */
export class Lingering {
  /** The rows to show, and the tasks' real states, which they stand in for. */
  readonly rows: ReadonlySignal<{ readonly ghosts: readonly Task[]; readonly real: readonly Task[] }>;
  readonly #held = signal<readonly Held[]>([]);
  #cancelTimer = (): void => undefined;

  constructor(private readonly scope: Scope) {
    this.rows = computed(() => {
      const ticked = this.#held.value.flatMap(({ ghost, before, now: { value } }) =>
        value?.deletedAt === null && (value.completedAt !== null || value.due !== before.due)
          ? { ghost, real: value }
          : [],
      );
      return { ghosts: ticked.map(({ ghost }) => ghost), real: ticked.map(({ real }) => real) };
    });
    untilClosed(scope, () => this.#cancelTimer());
  }

  /** Each new tick restarts the wait, so rows don't move under a finger that is ticking several. */
  hold(task: Task): void {
    const { clock, repository } = this.scope;
    const held = {
      before: task,
      ghost: { ...task, completedAt: instantAt(clock.now()) },
      now: repository.observe(rowById("task", task.id)),
    };
    this.#held.value = [...this.#held.value.filter(({ before }) => before.id !== task.id), held];
    this.#cancelTimer();
    this.#cancelTimer = clock.after(LINGER_MILLISECONDS, () => this.releaseAll());
  }

  releaseAll(): void {
    this.#held.value = [];
  }
}
