import type { Id } from "../model/id.ts";
import { mayEdit } from "../model/list.ts";
import type { Rows } from "../model/row-set.ts";
import { find } from "../model/row.ts";
import type { Intent } from "../mutations/mutation.ts";
import { idBatches } from "./bulk.ts";

/** Renames a tag, or with no name removes it, on every task that the person may change, completed ones too. */
export function replaceTag(rows: Rows, userId: Id, from: string, name: string | null): Intent[] {
  const tasks = [...rows.all("task")].filter(
    (task) => task.tags.includes(from) && mayEdit(find(rows, "list", task.listId), userId),
  );
  return idBatches(tasks).map((ids) =>
    name === null
      ? { name: "tagTasks", args: { ids, remove: [from] } }
      : { name: "renameTag", args: { ids, from, name } },
  );
}

/** A tag as it is stored: without the sign that it is typed with. */
export function tidyTag(typed: string): string {
  return typed.trim().replace(/^@/, "");
}
