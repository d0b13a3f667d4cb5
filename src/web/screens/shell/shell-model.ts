import { computed, signal, type ReadonlySignal } from "@preact/signals-core";
import { unsentCount } from "../../../client/sync/status.ts";
import type { Preferences } from "../../../domain/model/settings.ts";
import { rowById } from "../../../domain/queries/query.ts";
import { redo, undo } from "../../actions/actions.ts";
import { COMMANDS, type Handlers } from "../../actions/commands.ts";
import type { DialogRequest } from "../../navigation/dialogs.ts";
import { HOME, type Route } from "../../navigation/route.ts";
import type { Scope } from "../../scope/scope.ts";

export interface ShellState {
  readonly route: Route;
  readonly theme: Preferences["theme"] | undefined;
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
    const settings = scope.repository.observe(rowById("settings", scope.userId));
    this.state = computed(() => ({
      route: scope.route.value,
      theme: settings.value?.theme,
      isDrawerOpen: this.#isDrawerOpen.value,
      editsAtStake: this.#editsAtStake.value,
    }));
    const handlers = commandsFor(scope);
    scope.commands.offer(() => handlers, scope.signal);
  }

  readonly openDrawer = (): void => {
    this.#isDrawerOpen.value = true;
  };

  readonly closeDrawer = (): void => {
    this.#isDrawerOpen.value = false;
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

/** What can be done from anywhere. */
function commandsFor(scope: Scope): Handlers {
  const go = (route: Route) => () => scope.emit({ type: "navigate", route });
  const open = (dialog: DialogRequest) => () => scope.emit({ type: "dialog", dialog });
  const pages = Object.keys(COMMANDS.goTo) as (keyof typeof COMMANDS.goTo)[];
  return {
    ...Object.fromEntries(pages.map((name) => [name, go({ page: { name } })])),
    addTask: go({ page: HOME, layer: { name: "add" } }),
    search: go({ page: { name: "search", query: "" } }),
    palette: open({ name: "palette" }),
    import: open({ name: "import" }),
    help: open({ name: "help" }),
    addList: open({ name: "list" }),
    addFilter: open({ name: "filter" }),
    undo: () => undo(scope),
    redo: () => redo(scope),
  };
}
