import { computed, signal, type ReadonlySignal } from "@preact/signals-core";
import type { Id } from "../../../domain/model/id.ts";
import { isCompleted, isOpen, type Task } from "../../../domain/model/task.ts";
import { rowById } from "../../../domain/queries/query.ts";
import { untilClosed, type Scope } from "../../scope.ts";

const LINGER_MILLISECONDS = 900;

interface Held {
  readonly before: Task;
  readonly now: ReadonlySignal<Task | undefined>;
}

/** Tasks that have just changed state, and keep their row for a moment so that the tick is seen. */
export class Lingering {
  readonly tasks: ReadonlySignal<{ readonly ticked: readonly Task[]; readonly unticked: readonly Task[] }>;
  readonly #held = signal<ReadonlyMap<Id, Held>>(new Map());
  #cancelTimer = (): void => undefined;

  constructor(private readonly scope: Scope) {
    const changed = (was: (task: Task) => boolean, is: (task: Task) => boolean): Task[] =>
      [...this.#held.value.values()].flatMap(({ before, now }) =>
        was(before) && now.value && is(now.value) ? now.value : [],
      );
    this.tasks = computed(() => ({
      ticked: changed(isOpen, isCompleted),
      unticked: changed(isCompleted, isOpen),
    }));
    untilClosed(scope, () => this.#cancelTimer());
  }

  /** Each new tick restarts the wait, so rows don't move under a finger that is ticking several. */
  hold(task: Task): void {
    const held = this.#held.value.get(task.id) ?? {
      before: task,
      now: this.scope.repository.observe(rowById("task", task.id)),
    };
    this.#held.value = new Map(this.#held.value).set(task.id, held);
    this.#cancelTimer();
    this.#cancelTimer = this.scope.clock.after(LINGER_MILLISECONDS, () => this.releaseAll());
  }

  releaseAll(): void {
    this.#held.value = new Map();
  }
}
