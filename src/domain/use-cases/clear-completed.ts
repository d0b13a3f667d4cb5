import { LIMITS } from "../limits.ts";
import type { Task } from "../model/task.ts";
import type { Intent } from "../mutations/mutation.ts";
import { batches } from "../values.ts";

/** Names the tasks that the person saw, so that one completed elsewhere meanwhile is not swept up unseen. */
export function clearCompleted(shown: readonly Task[]): Intent[] {
  const ids = shown.map((task) => task.id);
  return Array.from(batches(ids, LIMITS.idsPerMutation), (some) => ({
    name: "clearCompleted",
    args: { ids: some },
  }));
}
