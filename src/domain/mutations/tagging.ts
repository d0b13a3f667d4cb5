import type { Id } from "../model/id.ts";
import type { Task } from "../model/task.ts";
import type { Verdict } from "./refusal.ts";
import type { Workspace } from "./workspace.ts";

export interface TagTasks {
  readonly ids: readonly Id[];
  readonly add?: readonly string[];
  readonly remove?: readonly string[];
}

/** Names the tags that come and go, not the whole set, so two devices' different tags both apply. */
export function tagTasks(work: Workspace, { ids, add = [], remove = [] }: TagTasks): Verdict {
  return retag(work, ids, ({ tags }) => [...tags.filter((tag) => !remove.includes(tag)), ...add]);
}

export interface RenameTag {
  readonly ids: readonly Id[];
  readonly from: string;
  readonly name: string;
}

/** A task that has lost the tag meanwhile does not get it back under its new name. */
export function renameTag(work: Workspace, { ids, from, name }: RenameTag): Verdict {
  return retag(work, ids, ({ tags }) => tags.map((tag) => (tag === from ? name : tag)));
}

function retag(work: Workspace, ids: readonly Id[], tagsOf: (task: Task) => string[]): Verdict {
  const tasks = ids.flatMap((id) => work.find("task", id) ?? []);
  for (const task of tasks) work.put({ ...task, tags: [...new Set(tagsOf(task))] });
  return tasks.length === 0 ? "notFound" : undefined;
}
