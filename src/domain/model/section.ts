import type { Instant } from "../clock.ts";
import type { Id } from "./id.ts";
import type { Rank } from "./rank.ts";

/** A heading in a list, and a column of its board. Its tasks show without one while it is deleted. */
export interface Section {
  readonly kind: "section";
  readonly id: Id;
  readonly listId: Id;
  readonly name: string;
  readonly rank: Rank;
  readonly deletedAt: Instant | null;
}
