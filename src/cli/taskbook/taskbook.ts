import type { Id } from "../../domain/model/id.ts";
import type { Rows } from "../../domain/model/row-set.ts";
import type { Change } from "../../domain/model/row.ts";
import type { Intent } from "../../domain/mutations/mutation.ts";
import type { Sieve } from "../../domain/search/sieve.ts";

/** The rows that a command reads, besides the person's settings and lists. It may be given more. */
export interface Need {
  /** `tagged` is the open tasks that have a tag. `all` is every row of every kind, the trash too. */
  readonly tasks?: "tagged" | "open" | "all";
  /** Narrows the open tasks to those that it lets through, and those that share a short id with one. */
  readonly sieve?: Sieve;
  /** The tasks whose ids end in one of these, each with its parent, subtasks and comments. */
  readonly endings?: readonly string[];
}

export interface Plan {
  readonly intents: readonly Intent[];
}

export interface Done<Made extends Plan> {
  readonly plan: Made;
  readonly changes: readonly Change[];
}

/** One person's tasks, as commands see them, whether they are in the folder's database or on a server. */
export interface Taskbook {
  readonly userId: Id;
  read(need: Need): Promise<Rows>;
  /**
   * Applies all of a plan durably, or throws and applies none of it. `plan` may run twice, so it has no effects.
   * Giving `onProgress` says that the work may be long.
   */
  change<Made extends Plan>(
    need: Need,
    plan: (rows: Rows) => Made,
    onProgress?: (done: number, total: number) => void,
  ): Promise<Done<Made>>;
}
