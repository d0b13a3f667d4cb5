import type { Instant } from "../clock.ts";
import { extendHistory } from "../model/history.ts";
import type { Id } from "../model/id.ts";
import { type Change, type RowSource } from "../model/row.ts";
import { capStamps, stampEdit } from "../model/stamps.ts";
import { withBlanks } from "../model/task.ts";
import { fail, ok, type Result } from "../result.ts";
import { same } from "../values.ts";
import { checkAccess } from "./access.ts";
import { checkRow } from "./checks.ts";
import { addComment, editComment } from "./commenting.ts";
import { advanceRepeat, completeTask, reopenTask } from "./completing.ts";
import { addTask, editTask } from "./editing.ts";
import { giveBack } from "./giving-back.ts";
import { importRows } from "./importing.ts";
import { addList, addSection, editList, editSection } from "./lists.ts";
import { addFilter, editFilter, editSettings } from "./personal.ts";
import { moveTask } from "./placing.ts";
import { purge } from "./purging.ts";
import type { Refusal, Verdict } from "./refusal.ts";
import { revert } from "./reverting.ts";
import { handOverList, shareList, unshareList } from "./sharing.ts";
import { renameTag, tagTasks } from "./tagging.ts";
import { clearCompleted, restore, trash } from "./trashing.ts";
import { Workspace } from "./workspace.ts";

const RULES = {
  addTask,
  editTask,
  moveTask,
  completeTask,
  advanceRepeat,
  reopenTask,
  tagTasks,
  renameTag,
  addList,
  editList,
  shareList,
  unshareList,
  handOverList,
  addComment,
  editComment,
  addSection,
  editSection,
  addFilter,
  editFilter,
  editSettings,
  trash,
  clearCompleted,
  restore,
  purge,
  revert,
  giveBack,
  importRows,
};

export type MutationName = keyof typeof RULES;
export type ArgsOf<Name extends MutationName> = Parameters<(typeof RULES)[Name]>[1];

/** What a person wants done. Ids and dates are among its arguments, so it replays the same anywhere. */
export type Intent = {
  [Name in MutationName]: { readonly name: Name; readonly args: ArgsOf<Name> };
}[MutationName];

/** An intent, and when its author had it. The time is for display only: it never decides a conflict. */
export type Mutation = Intent & { readonly at: Instant };

/** The one place where rows change, on a device and on the server alike. */
export function applyMutation(rows: RowSource, actorId: Id, mutation: Mutation): Result<Change[], Refusal> {
  const work = new Workspace(rows, actorId, mutation.at);
  const rule = RULES[mutation.name] as (work: Workspace, args: Intent["args"]) => Verdict;
  const verdict = rule(work, mutation.args);
  if (verdict) return fail(verdict);

  const changes = work.changes().filter(({ before, after }) => !same(before, after));
  for (const change of changes) {
    const refusal = checkAccess(work, change) ?? (change.after && checkRow(change.after));
    if (refusal) return fail(refusal);
  }
  return ok(changes.map((change) => recorded(work, change, mutation)));
}

/** A change as a server keeps it, `now` being its clock. What is given back keeps the stamps that it came with. */
export function stamped(change: Change, { name }: Mutation, now: number): Change {
  const { before, after } = change;
  if (after && name === "giveBack") return { ...change, after: capStamps(before, after, now) };
  return before && after ? { ...change, after: stampEdit(before, after, now) } : change;
}

function recorded({ at, actorId }: Workspace, change: Change, { name }: Mutation): Change {
  const { before, after } = change;
  if (before?.kind !== "task" || after?.kind !== "task") return change;
  // An import brings back what an undo took away, and not what someone deleted.
  const isUndo = name === "revert" && before.deletedAt === null && after.deletedAt !== null;
  const history = extendHistory(withBlanks(before), after, { at, by: actorId, ...(isUndo && { isUndo }) });
  return { ...change, after: { ...after, updatedAt: at, history } };
}
