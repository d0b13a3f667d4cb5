import type { Id } from "../../domain/model/id.ts";
import { RowSet } from "../../domain/model/row-set.ts";
import type { Change, Row, RowSource } from "../../domain/model/row.ts";
import type { SpaceTable } from "../storage/store.ts";

/**
 * Lets the domain's synchronous rules read an asynchronous database. A rule runs against what is loaded,
 * while the loader notes what it asked for in vain. That is loaded and the rule runs again, until it lacks
 * nothing. Rules are pure, so the discarded runs do no harm, and no rule has to list its needs twice.
 */
export class RowLoader {
  readonly #rows = new RowSet();
  /** Ids whose row, or absence, is known. */
  readonly #known = new Set<Id>();
  /** Ids of which all the rows that they hold are known. */
  readonly #knownHolders = new Set<Id>();
  /** Whether an id has a deletion mark, where that is known. */
  readonly #marks = new Map<Id, boolean>();

  /** Each row from the database passes through `admit` before any rule sees it. */
  constructor(
    private readonly spaces: SpaceTable,
    private readonly admit: (row: Row) => Row,
  ) {}

  async run<Value>(rule: (rows: RowSource) => Value): Promise<Value> {
    for (;;) {
      const [ids, holders, marks] = [new Set<Id>(), new Set<Id>(), new Set<Id>()];
      const value = rule({
        holdsEveryone: true,
        get: (id) => {
          if (!this.#known.has(id)) ids.add(id);
          return this.#rows.get(id);
        },
        heldBy: (id) => {
          if (!this.#knownHolders.has(id)) holders.add(id);
          return this.#rows.heldBy(id);
        },
        hasMark: (id) => {
          if (this.#known.has(id) && !this.#marks.has(id)) marks.add(id);
          return this.#marks.get(id) ?? false;
        },
      });
      if (ids.size + holders.size + marks.size === 0) return value;
      await this.#load([...ids], [...holders]);
      for (const id of marks) this.#marks.set(id, false);
      for (const id of await this.spaces.marked([...marks])) this.#marks.set(id, true);
    }
  }

  /** Makes changes that are not in the database yet visible to later rules. */
  write(changes: readonly Change[]): void {
    for (const { id, after } of changes) {
      this.#known.add(id);
      this.#rows.set(id, after);
      if (!after) this.#marks.set(id, true);
    }
  }

  async #load(ids: readonly Id[], holders: readonly Id[]): Promise<void> {
    this.#learn(await this.spaces.rows(ids));
    for (const id of ids) {
      this.#known.add(id);
      if (!this.#rows.get(id)) this.#knownHolders.add(id);
    }
    this.#learn(await this.spaces.rowsHeldBy(holders.filter((id) => !this.#knownHolders.has(id))));
    for (const id of holders) this.#knownHolders.add(id);
  }

  #learn(rows: readonly Row[]): void {
    const fresh = rows.filter(({ id }) => !this.#known.has(id));
    this.write(fresh.map((row) => ({ id: row.id, before: undefined, after: this.admit(row) })));
  }
}
