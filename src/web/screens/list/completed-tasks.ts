import { computed, effect, signal, untracked, type ReadonlySignal } from "@preact/signals-core";
import type { Task } from "../../../domain/model/task.ts";
import { LatestCompleted } from "../../../domain/queries/latest-completed.ts";
import type { TaskSelection } from "../../../domain/queries/tasks.ts";
import { ask } from "../../scope/observing.ts";
import { untilClosed, type Scope } from "../../scope/scope.ts";

const FIRST_PAGE = 200;
/** In an account this small the search begins at once, so that its rows come with the others and nothing jumps. */
const ROWS_TO_SEARCH_AT_ONCE = 3000;
/** How long the search may hold the page at a time, in milliseconds. */
const SLICE = 3;

export interface CompletedState {
  /** The latest ones first. */
  readonly tasks: readonly Task[];
  readonly isSearching: boolean;
}

/**
 * The completed tasks at the foot of a page. There can be a hundred thousand to look through, so that is done in
 * slices between frames, and only the latest are kept, until the person scrolls to their end.
 */
export class CompletedTasks {
  readonly state: ReadonlySignal<CompletedState>;
  readonly #wanted = signal(FIRST_PAGE);
  readonly #found = signal<ReadonlySignal<readonly Task[]>>();
  readonly #isSearching = signal(false);
  #hasMore = false;

  /** With no selection, as when only active tasks are shown, it does nothing. */
  constructor(scope: Scope, selection: ReadonlySignal<Pick<TaskSelection, "listId" | "where"> | undefined>) {
    const { repository, clock, device } = scope;
    let shown: unknown;
    let cancel = (): void => undefined;

    const search = (scan: LatestCompleted): void => {
      const start = clock.now();
      while (scan.advance()) {
        if (clock.now() - start < SLICE) continue;
        cancel = clock.after(0, () => search(scan));
        return;
      }
      const found = repository.observe(scan.query());
      found.peek();
      this.#hasMore = scan.hasMore;
      this.#found.value = found;
      this.#isSearching.value = false;
    };

    const stop = effect(() => {
      // The rest of the account arriving from disk is a reason to look again too.
      const [wanted, { value: chosen }] = [this.#wanted.value, selection, device.content.value];
      untracked(() => {
        if (chosen !== shown) this.#found.value = undefined;
        shown = chosen;
        this.#isSearching.value = chosen !== undefined;
        if (!chosen) return;
        const scan = ask(repository, (rows) => new LatestCompleted(rows, chosen, wanted));
        if (device.replica.state.value.head.rowCount <= ROWS_TO_SEARCH_AT_ONCE) search(scan);
        else cancel = clock.after(0, () => search(scan));
      });
      return () => cancel();
    });
    untilClosed(scope, stop);
    this.state = computed(() => ({
      tasks: this.#found.value?.value ?? [],
      isSearching: this.#isSearching.value,
    }));
  }

  /** For when the end of the rows is in sight. */
  readonly showMore = (): void => {
    if (this.#hasMore && !this.#isSearching.peek()) this.#wanted.value *= 4;
  };
}
