import type { Instant } from "../clock.ts";
import type { Id } from "../model/id.ts";
import type { Role } from "../model/list.ts";
import {
  find,
  holderOf,
  membersOf,
  spaceOf,
  type Change,
  type Kind,
  type Row,
  type RowOf,
  type RowSource,
} from "../model/row.ts";

import type { Verdict } from "./refusal.ts";

/** The scratch copy that one mutation works in. Its writes go nowhere unless the whole mutation passes. */
export class Workspace implements RowSource {
  readonly #written = new Map<Id, Row | undefined>();
  /** Written rows by holder, so that `heldBy` sees the ones that are new or have moved. */
  readonly #placed = new Map<Id, Set<Id>>();

  constructor(
    private readonly source: RowSource,
    readonly actorId: Id,
    readonly at: Instant,
  ) {}

  /** Looks an id up for the actor: what they may not see is not there. Ids from a device go through here. */
  find<K extends Kind>(kind: K, id: Id): RowOf<K> | undefined {
    const row = this.visible(id);
    return row?.kind === kind ? (row as RowOf<K>) : undefined;
  }

  /** The same, for a row of any kind. */
  visible(id: Id): Row | undefined {
    const row = this.get(id);
    return row && this.roleIn(spaceOf(row)) ? row : undefined;
  }

  /** The role that the actor had when the mutation began, or has in a space that it made. */
  roleIn(spaceId: Id): Role | undefined {
    const root = this.source.get(spaceId) ?? this.#written.get(spaceId);
    const members = root ? membersOf(root) : {};
    return Object.hasOwn(members, this.actorId) ? members[this.actorId] : undefined;
  }

  /** A person's name, if there is such a person. A device cannot tell, and takes the name that it was given. */
  nameOf(userId: Id, claimed: string): string | undefined {
    return (
      find(this.source, "settings", userId)?.userName ?? (this.source.holdsEveryone ? undefined : claimed)
    );
  }

  get(id: Id): Row | undefined {
    return this.#written.has(id) ? this.#written.get(id) : this.source.get(id);
  }

  /** Whether there was such a row, and it has been purged. */
  wasRemoved(id: Id): boolean {
    return !this.get(id) && (this.source.hasMark?.(id) ?? false);
  }

  heldBy(id: Id): Row[] {
    const ids = new Set<Id>();
    for (const row of this.source.heldBy(id)) ids.add(row.id);
    for (const placedId of this.#placed.get(id) ?? []) ids.add(placedId);
    return [...ids].flatMap((heldId) => this.get(heldId) ?? []).filter((row) => holderOf(row) === id);
  }

  add(row: Row): Verdict {
    if (this.get(row.id)) return "idTaken";
    this.put(row);
    return undefined;
  }

  update<K extends Kind>(kind: K, id: Id, fields: Partial<RowOf<K>>): Verdict {
    const row = this.find(kind, id);
    if (!row) return "notFound";
    this.put({ ...row, ...fields });
    return undefined;
  }

  put(row: Row): void {
    this.#written.set(row.id, row);
    const holder = holderOf(row);
    if (holder !== null) this.#placed.set(holder, (this.#placed.get(holder) ?? new Set<Id>()).add(row.id));
  }

  remove(id: Id): void {
    this.#written.set(id, undefined);
  }

  changes(): Change[] {
    return Array.from(this.#written, ([id, after]) => ({ id, before: this.source.get(id), after }));
  }
}
