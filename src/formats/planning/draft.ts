import { instantAt, type Instant } from "../../domain/clock.ts";
import type { Here } from "../../domain/dates/zone.ts";
import type { Id } from "../../domain/model/id.ts";
import { rankAt, type Rank } from "../../domain/model/rank.ts";
import type { Rows } from "../../domain/model/row-set.ts";
import type { ImportedRow } from "../../domain/mutations/importing.ts";
import { Tally } from "../tally.ts";
import { ImportIds } from "./ids.ts";

/** A plan in the making: the account as it is, the rows to add to it, and what to report. */
export class Draft {
  readonly added: ImportedRow[] = [];
  readonly tally = new Tally();
  readonly ids: ImportIds;
  readonly now: Instant;
  readonly #firstRank: Rank;

  constructor(
    readonly rows: Rows,
    readonly userId: Id,
    readonly here: Here,
  ) {
    this.ids = new ImportIds(rows, userId);
    this.now = instantAt(here.now);
    this.#firstRank = rankAt(this.now);
  }

  /** After all that is there and before all that is added later. A rank may not end in a zero. */
  rankOf(position: number): Rank {
    return `${this.#firstRank}${position.toString(36).padStart(5, "0")}V`;
  }

  get nextRank(): Rank {
    return this.rankOf(this.added.length);
  }
}
