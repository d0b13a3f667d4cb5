import { computed, signal, type ReadonlySignal } from "@preact/signals-core";
import { unsentCount } from "../../../client/sync/status.ts";
import { inbox } from "../../../domain/queries/lists.ts";
import { countTasks } from "../../../domain/queries/tasks.ts";
import type { Route } from "../../navigation/route.ts";
import type { Scope } from "../../scope.ts";

export interface ShellState {
  readonly route: Route;
  readonly inboxCount: number;
  readonly isDrawerOpen: boolean;
  /** How many edits signing out would lose, while the person is being asked about that. */
  readonly editsAtStake: number | undefined;
}

export class ShellModel {
  readonly state: ReadonlySignal<ShellState>;
  readonly #isDrawerOpen = signal(false);
  readonly #editsAtStake = signal<number>();

  constructor(
    private readonly scope: Scope,
    readonly signOutAnyway: () => void,
  ) {
    const list = scope.repository.observe(inbox());
    const counts = scope.repository.observe(countTasks("open", (task) => [task.listId]));
    this.state = computed(() => ({
      route: scope.route.value,
      inboxCount: counts.value.get(list.value?.id ?? "") ?? 0,
      isDrawerOpen: this.#isDrawerOpen.value,
      editsAtStake: this.#editsAtStake.value,
    }));
  }

  readonly setDrawerOpen = (isOpen: boolean): void => {
    this.#isDrawerOpen.value = isOpen;
  };

  readonly signOut = (): void => {
    const replica = this.scope.device.replica.state.value;
    const atStake = unsentCount(replica) + replica.head.refused.length;
    if (atStake === 0) this.signOutAnyway();
    else this.#editsAtStake.value = atStake;
  };

  readonly staySignedIn = (): void => {
    this.#editsAtStake.value = undefined;
  };
}
