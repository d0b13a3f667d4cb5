import type { ReadonlySignal } from "@preact/signals-core";
import type { Change } from "../domain/model/row.ts";
import type { Intent } from "../domain/mutations/mutation.ts";
import type { Refusal } from "../domain/mutations/refusal.ts";
import type { Query } from "../domain/queries/query.ts";
import type { Result } from "../domain/result.ts";

/** All that a screen knows of data. Both faces answer from memory, at once. */
export interface Repository {
  observe<Answer>(query: Query<Answer>): ReadonlySignal<Answer>;
  /** Applies all of the intents or none. Saving and sending follow by themselves. */
  apply(intents: readonly Intent[]): Result<readonly Change[], Refusal>;
}
