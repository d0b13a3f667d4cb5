import { instantAt } from "../../../domain/clock.ts";
import type { Filter } from "../../../domain/model/filter.ts";
import type { List } from "../../../domain/model/list.ts";
import type { Section } from "../../../domain/model/section.ts";
import { reorder } from "../../../domain/use-cases/arrange.ts";
import { replaceTag } from "../../../domain/use-cases/tags.ts";
import { perform } from "../../actions/actions.ts";
import { HOME } from "../../navigation/route.ts";
import { ask } from "../../scope/observing.ts";
import type { Scope } from "../../scope/scope.ts";

type Shelf = List | Section | Filter;

/** What can be done to the things that tasks are filed under. */
export class OrganiseModel {
  constructor(private readonly scope: Scope) {}

  /** Those that it shares an order with, itself included. */
  peersOf(row: Shelf): readonly Shelf[] {
    const { lists, sections, filters } = this.scope.catalog;
    if (row.kind === "filter") return filters.value;
    if (row.kind === "section") return sections.value.filter(({ listId }) => listId === row.listId);
    return lists.value.filter(
      (list) => !list.isInbox && (list.archivedAt === null) === (row.archivedAt === null),
    );
  }

  shift(row: Shelf, by: 1 | -1): void {
    const peers = this.peersOf(row);
    perform(this.scope, reorder(peers, row.id, peers.findIndex(({ id }) => id === row.id) + by));
  }

  putBeside(row: Shelf, otherId: string, side: "before" | "after"): void {
    const index = this.peersOf(row)
      .filter(({ id }) => id !== row.id)
      .findIndex(({ id }) => id === otherId);
    if (index >= 0) perform(this.scope, reorder(this.peersOf(row), row.id, index + Number(side === "after")));
  }

  setArchived({ id }: List, isArchived: boolean): void {
    const { clock, text } = this.scope;
    const set = { archivedAt: isArchived ? instantAt(clock.now()) : null };
    perform(
      this.scope,
      [{ name: "editList", args: { id, set } }],
      isArchived ? text.lists.archived : text.lists.unarchived,
    );
  }

  delete({ id, kind }: Shelf): void {
    const isDeleted = perform(
      this.scope,
      [{ name: "trash", args: { ids: [id] } }],
      this.scope.text.lists.deleted[kind],
    );
    if (isDeleted && kind !== "section") this.#goHome();
  }

  deleteTag(tag: string): void {
    const { repository, userId, text } = this.scope;
    if (
      perform(
        this.scope,
        ask(repository, (rows) => replaceTag(rows, userId, tag, null)),
        text.lists.deleted.tag,
      )
    )
      this.#goHome();
  }

  #goHome(): void {
    this.scope.emit({ type: "navigate", route: { page: HOME } });
  }
}
