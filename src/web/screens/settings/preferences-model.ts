import { computed, type ReadonlySignal } from "@preact/signals-core";
import { NO_PREFERENCES, type Preferences } from "../../../domain/model/settings.ts";
import { rowById } from "../../../domain/queries/query.ts";
import { perform } from "../../actions/actions.ts";
import type { Scope } from "../../scope/scope.ts";

/** For any section whose choices are among the person's preferences. */
export class PreferencesModel {
  readonly state: ReadonlySignal<Preferences>;

  constructor(private readonly scope: Scope) {
    const row = scope.repository.observe(rowById("settings", scope.userId));
    this.state = computed(() => row.value ?? NO_PREFERENCES);
  }

  /** No message: the choice shows at once, and choosing again takes it back. */
  choose(set: Partial<Preferences>): void {
    perform(this.scope, [{ name: "editSettings", args: { set } }]);
  }
}
