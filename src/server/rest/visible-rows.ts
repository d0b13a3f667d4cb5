import type { Id } from "../../domain/model/id.ts";
import { spaceOf, type Change, type Row } from "../../domain/model/row.ts";
import type { SpaceTable } from "../storage/store.ts";
import { RowLoader } from "../sync/row-loader.ts";
import type { VisibleRows } from "./operation.ts";

/** The database as one person sees it. Loads only the rows that it is asked about. */
export class VisibleRowLoader {
  readonly #loader: RowLoader;
  readonly #spaceIds: Set<Id>;

  constructor(spaces: SpaceTable, spaceIds: Iterable<Id>) {
    this.#loader = new RowLoader(spaces, (row) => row);
    this.#spaceIds = new Set(spaceIds);
  }

  /** The question must be pure, since it is asked again each time that it turns out to need more rows. */
  ask<Answer>(question: (rows: VisibleRows) => Answer): Promise<Answer> {
    const isVisible = (row: Row): boolean => this.#spaceIds.has(spaceOf(row));
    return this.#loader.run((rows) =>
      question({
        get(id) {
          const row = rows.get(id);
          return row && isVisible(row) ? row : undefined;
        },
        heldBy: (id) => [...rows.heldBy(id)].filter(isVisible),
      }),
    );
  }

  /** Takes in the person's own changes, which are not in the database until their transaction ends. */
  follow(changes: readonly Change[]): void {
    this.#loader.write(changes);
    for (const { after } of changes) if (after) this.#spaceIds.add(spaceOf(after));
  }
}
