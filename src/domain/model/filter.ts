import type { Instant } from "../clock.ts";
import type { Id } from "./id.ts";
import type { Rank } from "./rank.ts";

/** A search that someone has saved under a name. */
export interface Filter {
  readonly kind: "filter";
  readonly id: Id;
  readonly userId: Id;
  readonly name: string;
  readonly query: string;
  readonly rank: Rank;
  readonly deletedAt: Instant | null;
}
