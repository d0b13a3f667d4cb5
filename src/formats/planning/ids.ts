import { NIL, parse, v5 } from "uuid";
import type { Id } from "../../domain/model/id.ts";
import type { Rows } from "../../domain/model/row-set.ts";
import type { Row } from "../../domain/model/row.ts";
import { isImportedId } from "../../domain/mutations/importing.ts";

/** All that the ids of one thing share. */
export type Stem = string;

/** Where a UUID has its version, and the three digits after it, which here count the imports of one thing. */
const [VERSION_AT, COUNT_AT, COUNT_END, UUID_LENGTH] = [14, 15, 18, 36];

/**
 * Derives ids from a person and from what they import, so an earlier import is found with no record of it.
 * What was undone stays in the trash under its id, so the same thing takes the next id of its stem.
 */
export class ImportIds {
  readonly #earlier = new Map<Stem, Row[]>();
  readonly #encoder = new TextEncoder();
  readonly #namespace = parse(NIL);

  constructor(
    rows: Rows,
    private readonly userId: Id,
  ) {
    for (const kind of ["task", "list", "section", "filter", "completion"] as const) {
      for (const row of rows.all(kind)) {
        if (!isImportedId(row.id)) continue;
        const stem = stemIn(row.id);
        if (this.#earlier.get(stem)?.push(row) === undefined) this.#earlier.set(stem, [row]);
      }
    }
  }

  stemOf(...identity: readonly unknown[]): Stem {
    return stemIn(v5(this.#encoder.encode(JSON.stringify([this.userId, ...identity])), this.#namespace));
  }

  earlier(stem: Stem): readonly Row[] {
    return this.#earlier.get(stem) ?? [];
  }

  next(stem: Stem): Id {
    const count = this.earlier(stem).reduce(
      (next, { id }) => Math.max(next, parseInt(id.slice(COUNT_AT, COUNT_END), 16) + 1),
      0,
    );
    return `${stem.slice(0, VERSION_AT)}8${count.toString(16).padStart(3, "0")}${stem.slice(VERSION_AT)}`;
  }
}

function stemIn(id: Id): Stem {
  return id.slice(0, VERSION_AT) + id.slice(COUNT_END, UUID_LENGTH);
}
