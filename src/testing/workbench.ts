import type { Id } from "../domain/model/id.ts";
import { RowSet } from "../domain/model/row-set.ts";
import { find, type Change, type Row } from "../domain/model/row.ts";
import { newSettings } from "../domain/model/settings.ts";
import type { Task } from "../domain/model/task.ts";
import { applyMutation, type Intent } from "../domain/mutations/mutation.ts";
import type { Refusal } from "../domain/mutations/refusal.ts";
import { anInbox, ME } from "./builders.ts";

/** Rows to try the domain's rules on: an account with its Inbox, and whatever the test adds. */
export class Workbench extends RowSet {
  now = "2026-12-21T09:00:00.000Z";

  constructor(...rows: Row[]) {
    super([newSettings(ME), anInbox(), ...rows]);
  }

  /** Applies intents that must not be refused. */
  apply(intents: Intent | readonly Intent[], actorId: Id = ME): Change[] {
    return [intents].flat().flatMap((intent) => {
      const outcome = applyMutation(this, actorId, { ...intent, at: this.now });
      if (!outcome.ok) throw new Error(`Refused: ${outcome.error}`);
      return outcome.value.map(({ id, after }) => this.set(id, after));
    });
  }

  refusalOf(intent: Intent, actorId: Id = ME): Refusal | undefined {
    const outcome = applyMutation(this, actorId, { ...intent, at: this.now });
    return outcome.ok ? undefined : outcome.error;
  }

  task(id: Id): Task {
    const task = find(this, "task", id);
    if (!task) throw new Error(`There is no task ${id}.`);
    return task;
  }
}
