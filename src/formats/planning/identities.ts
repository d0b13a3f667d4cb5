import { validate as isUuid } from "uuid";
import { find } from "../../domain/model/row.ts";
import type { Task } from "../../domain/model/task.ts";
import { wasUndone } from "../../domain/mutations/importing.ts";
import type { Bundle, ImportFormat } from "../bundle.ts";
import { exportedTasks } from "../exported-tasks.ts";
import { exportTodoTxt } from "../todotxt/export.ts";
import { todoTxt } from "../todotxt/import.ts";
import type { Draft } from "./draft.ts";
import { parentsFirst, type Member } from "./family.ts";
import type { Stem } from "./ids.ts";

export interface Identity {
  readonly stem: Stem;
  /** The task that an earlier import made of it, or that it was exported from. */
  readonly existing: Task | undefined;
}

/** Who each task of a file is, parents first. With no lasting id, it is the nth task of its content in its place. */
export function identify(format: ImportFormat, bundle: Bundle, draft: Draft): Map<Member, Identity> {
  const { ids, rows } = draft;
  const ownLines = format === "todotxt" ? byLine(draft) : undefined;
  const identities = new Map<Member, Identity>();
  const seen = new Map<string, number>();
  for (const member of parentsFirst(bundle.tasks)) {
    const { task, parent } = member;
    const place = parent ? identities.get(parent)?.stem : [task.list ?? bundle.defaultList, task.section];
    const what = JSON.stringify(
      task.keyIsStable
        ? [isUuid(task.key) || format, task.key]
        : [format, place, task.fingerprint ?? [task.key, task.title]],
    );
    const nth = (seen.get(what) ?? 0) + 1;
    seen.set(what, nth);
    const stem = ids.stemOf("task", what, nth);
    const earlier = ids
      .earlier(stem)
      .filter((row) => row.kind === "task")
      .find((row) => !wasUndone(row));
    identities.set(member, {
      stem,
      existing: find(rows, "task", task.key) ?? earlier ?? ownLines?.get(task.key),
    });
  }
  return identities;
}

/** A todo.txt has no ids, so a task is recognised in its own export by the line that it would be written as. */
function byLine({ rows, here }: Draft): Map<string, Task | undefined> {
  const tasks = exportedTasks(rows);
  const read = todoTxt.read(exportTodoTxt(rows, here), undefined, { fileName: "", here });
  return new Map(read.ok ? read.value.tasks.map(({ key }, index) => [key, tasks[index]?.task]) : []);
}
