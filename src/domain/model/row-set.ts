import type { Id } from "./id.ts";
import { holderOf, spaceOf, type Change, type Kind, type Row, type RowOf, type RowSource } from "./row.ts";
import { isOpen, type Task } from "./task.ts";

/** All that a query may read. */
export interface Rows extends RowSource {
  all<K extends Kind>(kind: K): Iterable<RowOf<K>>;
  inSpace(id: Id): Iterable<Row>;
  openTasks(): Iterable<Task>;
}

/** Rows in memory, indexed so that a change, and a look-up, cost what they touch. */
export class RowSet implements Rows {
  readonly #byId = new Map<Id, Row>();
  readonly #byKind = new Index((row) => row.kind);
  readonly #bySpace = new Index(spaceOf);
  readonly #byHolder = new Index(holderOf);
  readonly #byState = new Index((row) => (row.kind === "task" && isOpen(row) ? "open" : null));
  readonly #indexes = [this.#byKind, this.#bySpace, this.#byHolder, this.#byState];

  constructor(rows: Iterable<Row> = []) {
    for (const row of rows) this.set(row.id, row);
  }

  get(id: Id): Row | undefined {
    return this.#byId.get(id);
  }

  ids(): Iterable<Id> {
    return this.#byId.keys();
  }

  heldBy(id: Id): Iterable<Row> {
    return this.#byHolder.get(id);
  }

  all<K extends Kind>(kind: K): Iterable<RowOf<K>> {
    return this.#byKind.get(kind) as Iterable<RowOf<K>>;
  }

  inSpace(id: Id): Iterable<Row> {
    return this.#bySpace.get(id);
  }

  openTasks(): Iterable<Task> {
    return this.#byState.get("open") as Iterable<Task>;
  }

  /** Adds, replaces or, given no row, removes. */
  set(id: Id, after: Row | undefined): Change {
    const before = this.#byId.get(id);
    if (before !== after) {
      if (after) this.#byId.set(id, after);
      else this.#byId.delete(id);
      for (const index of this.#indexes) index.replace(before, after);
    }
    return { id, before, after };
  }
}

class Index {
  readonly #groups = new Map<string, Set<Row>>();

  constructor(private readonly keyOf: (row: Row) => string | null) {}

  get(key: string): Iterable<Row> {
    return this.#groups.get(key) ?? [];
  }

  replace(before: Row | undefined, after: Row | undefined): void {
    const oldKey = before ? this.keyOf(before) : null;
    const newKey = after ? this.keyOf(after) : null;
    if (before && oldKey !== null) this.#groups.get(oldKey)?.delete(before);
    if (after && newKey !== null) {
      const group = this.#groups.get(newKey);
      if (group) group.add(after);
      else this.#groups.set(newKey, new Set([after]));
    }
  }
}
