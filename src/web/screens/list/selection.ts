import { batch, computed, signal, type ReadonlySignal } from "@preact/signals-core";
import type { Id } from "../../../domain/model/id.ts";
import type { Task } from "../../../domain/model/task.ts";
import { tasksWith } from "../../actions/task-actions.ts";
import { openTaskId } from "../../navigation/route.ts";
import { untilClosed, type Scope } from "../../scope/scope.ts";
import type { Items } from "./items.ts";

export interface SelectionState {
  /** The task that keys act on while none are selected. */
  readonly cursor: Id | undefined;
  /** Goes up each time the view should bring the focus to the cursor. */
  readonly focusRequest: number;
  readonly selected: ReadonlySet<Id>;
  /** While it is on, a tap selects a task and does not open it. */
  readonly isSelecting: boolean;
}

/** Which tasks of a page the person means. */
export class Selection {
  readonly state: ReadonlySignal<SelectionState>;
  readonly #cursor = signal<Id>();
  readonly #focusRequest = signal(0);
  readonly #selected = signal<ReadonlySet<Id>>();

  constructor(
    private readonly scope: Scope,
    private readonly items: ReadonlySignal<Items>,
  ) {
    // A task that has left the page is no longer selected, so nothing is done to what cannot be seen.
    const selected = computed(() => {
      const ids = this.#selected.value;
      return new Set(ids?.size ? items.value.tasks().flatMap(({ id }) => (ids.has(id) ? id : [])) : []);
    });
    this.state = computed(() => ({
      cursor: this.#cursor.value,
      focusRequest: this.#focusRequest.value,
      selected: selected.value,
      isSelecting:
        this.#selected.value !== undefined && (selected.value.size > 0 || this.#selected.value.size === 0),
    }));
    untilClosed(
      scope,
      computed(() => openTaskId(scope.route.value)).subscribe((id) => id !== undefined && this.point(id)),
    );
  }

  /** The selected tasks in the page's order, or else the one at the cursor, if it can be seen. */
  targets(): Task[] {
    const { selected, cursor } = this.state.value;
    const isInSight =
      cursor !== undefined &&
      (cursor === openTaskId(this.scope.route.value) || this.items.value.indexOf(cursor) >= 0);
    return tasksWith(this.scope, selected.size > 0 ? selected : isInSight ? [cursor] : []);
  }

  readonly point = (id: Id): void => {
    this.#cursor.value = id;
  };

  focus(id: Id | undefined): void {
    batch(() => {
      this.#cursor.value = id;
      this.#focusRequest.value++;
    });
  }

  step(by: 1 | -1, { extend = false } = {}): void {
    const from = this.#cursor.value;
    const index = this.items.value.indexOf(from);
    const next = this.items.value.taskPast(index, index < 0 ? 1 : by)?.task.id;
    if (next === undefined) return;
    if (extend && from !== undefined && this.state.value.selected.has(next)) this.toggle(from);
    else if (extend) this.#add([from ?? next, next]);
    this.focus(next);
  }

  readonly toggle = (id: Id): void => {
    const selected = new Set(this.state.value.selected);
    if (!selected.delete(id)) selected.add(id);
    this.#selected.value = selected.size > 0 ? selected : undefined;
  };

  /** Adds everything from the last selected task, or else the cursor, to this one. */
  readonly extendTo = (id: Id): void => {
    const ids = this.items.value.tasks().map((task) => task.id);
    const from =
      [...(this.#selected.value ?? [])].at(-1) ??
      openTaskId(this.scope.route.value) ??
      this.#cursor.value ??
      id;
    const ends = [ids.indexOf(ids.includes(from) ? from : id), ids.indexOf(id)];
    this.#add(ids.slice(Math.min(...ends), Math.max(...ends) + 1));
  };

  readonly begin = (): void => this.#add([]);

  readonly selectAll = (): void => this.#add(this.items.value.tasks().map(({ id }) => id));

  readonly clear = (): void => {
    this.#selected.value = undefined;
  };

  #add(ids: readonly Id[]): void {
    this.#selected.value = new Set([...this.state.value.selected, ...ids]);
  }
}
