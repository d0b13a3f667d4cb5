import { computed, signal, type ReadonlySignal } from "@preact/signals-core";
import { mayEdit } from "../../../domain/model/list.ts";
import type { Intent } from "../../../domain/mutations/mutation.ts";
import { daysLeft, trashItems, type TrashItem } from "../../../domain/queries/trash.ts";
import { idBatches } from "../../../domain/use-cases/bulk.ts";
import { perform, refresh } from "../../actions/actions.ts";
import type { Scope } from "../../scope/scope.ts";

export interface TrashEntry extends TrashItem {
  readonly name: string;
  readonly listName: string;
  readonly daysLeft: number;
}

/** It names what the person saw, so that something deleted elsewhere meanwhile is not destroyed unseen. */
export interface PurgeQuestion {
  readonly heading: string;
  readonly warning: string;
  readonly answer: string;
  readonly entries: readonly TrashEntry[];
}

export interface TrashState {
  readonly kind: "loading" | "failed" | "empty" | "shown";
  readonly entries: readonly TrashEntry[];
  readonly question: PurgeQuestion | undefined;
}

export class TrashModel {
  readonly state: ReadonlySignal<TrashState>;
  readonly #question = signal<PurgeQuestion>();

  constructor(private readonly scope: Scope) {
    const items = scope.repository.observe(trashItems());
    const entries = computed(() => {
      const now = scope.calendar.value.zone.instantAt(scope.now.value);
      // What the person may only look at is not theirs to restore or destroy.
      const isTheirs = ({ row, list }: TrashItem): boolean =>
        row.kind === "list" ? list.members[scope.userId] === "owner" : mayEdit(list, scope.userId);
      return items.value.filter(isTheirs).map((item) => this.#entryOf(item, now));
    });
    this.state = computed(() => {
      const content = scope.device.content.value;
      const kind = entries.value.length > 0 ? "shown" : content === "complete" ? "empty" : content;
      return { kind, entries: entries.value, question: this.#question.value };
    });
  }

  readonly restore = ({ row, listName }: TrashEntry): void => {
    const confirmation =
      row.kind === "list" ? this.scope.text.trash.restoredList : this.scope.text.trash.restoredTask(listName);
    perform(this.scope, [{ name: "restore", args: { ids: [row.id] } }], confirmation);
  };

  readonly askToPurge = (entry: TrashEntry): void => {
    const warning = this.scope.text.trash.purgeWarning(entry.name, entry.holds);
    this.#question.value = {
      heading: this.scope.text.trash.purgeQuestion,
      warning,
      answer: this.scope.text.trash.purge,
      entries: [entry],
    };
  };

  readonly askToEmpty = (): void => {
    const { entries } = this.state.peek();
    const warning = this.scope.text.trash.purgeAllWarning(entries.length);
    this.#question.value = {
      heading: this.scope.text.trash.purgeAllQuestion,
      warning,
      answer: this.scope.text.trash.purgeAll,
      entries,
    };
  };

  readonly keep = (): void => {
    this.#question.value = undefined;
  };

  /** Goes past the undo history, since nothing can take it back. */
  readonly purge = (): void => {
    const { repository, emit, text } = this.scope;
    const asked = new Set(this.#question.peek()?.entries.map(({ row }) => row.id));
    const rows = this.state.peek().entries.flatMap(({ row }) => (asked.has(row.id) ? row : []));
    this.#question.value = undefined;
    if (rows.length === 0) return;
    const outcome = repository.apply(
      idBatches(rows).map((some): Intent => ({
        name: "purge",
        args: { ids: some },
      })),
    );
    if (outcome.ok) emit({ type: "message", text: this.scope.text.trash.purged(rows.length) });
    else emit({ type: "message", text: text.refusals[outcome.error], isError: true });
  };

  readonly retry = (): void => void refresh(this.scope);

  #entryOf(item: TrashItem, now: number): TrashEntry {
    const { row, list } = item;
    return {
      ...item,
      name: row.kind === "task" ? row.title : row.name,
      listName: list.isInbox ? this.scope.text.pages.inbox : list.name,
      daysLeft: daysLeft(row.deletedAt, now),
    };
  }
}
