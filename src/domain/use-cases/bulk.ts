import { LIMITS } from "../limits.ts";
import type { Id } from "../model/id.ts";
import { batches } from "../values.ts";

/**
 * The ids of rows, in runs that each fit in a mutation. A bulk edit names the rows that the person saw,
 * so one that another device changes meanwhile is not swept up unseen.
 */
export function idBatches(rows: readonly { readonly id: Id }[]): Id[][] {
  return [
    ...batches(
      rows.map(({ id }) => id),
      LIMITS.idsPerMutation,
    ),
  ];
}
