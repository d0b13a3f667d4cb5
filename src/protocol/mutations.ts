import * as z from "zod/mini";
import { LIMITS } from "../domain/limits.ts";
import type { ArgsOf, Mutation, MutationName } from "../domain/mutations/mutation.ts";
import {
  id,
  instant,
  listContent,
  maybeInstant,
  newId,
  preferences,
  query,
  rank,
  taskContent,
  taskDate,
  taskPlace,
} from "./fields.ts";
import { importedRow } from "./imported-row.ts";
import { givenRow } from "./rows.ts";

const some = <Shape extends z.core.$ZodShape>(
  shape: Shape,
): ReturnType<typeof z.partial<z.ZodMiniObject<Shape>>> => z.partial(z.object(shape));

const { tags, ...editable } = taskContent;
const { due, start, repeat, reminders } = taskContent;
const name = z.string();
const ids = z.array(id).check(z.maxLength(LIMITS.idsPerMutation));
const revertible = some({
  ...taskContent,
  ...taskPlace,
  ...listContent,
  ...preferences,
  text: z.string(),
  query,
  completedAt: maybeInstant,
  deletedAt: maybeInstant,
});

/** Unknown arguments are dropped here, so a rule may spread its arguments into a row. */
const ARGS: { readonly [Name in MutationName]: z.ZodMiniType<ArgsOf<Name>> } = {
  addTask: z.object({
    ...some({ ...taskContent, ...taskPlace }).shape,
    id: newId,
    listId: id,
    title: z.string(),
  }),
  editTask: z.object({ id, set: some(editable), baseNotes: z.optional(z.string()) }),
  moveTask: z.object({ id, ...taskPlace }),
  completeTask: z.object({ id }),
  advanceRepeat: z.object({
    id,
    occurrence: z.nullable(taskDate),
    rule: z.string(),
    next: some({ due, start, repeat, reminders }),
    skipped: z.optional(z.boolean()),
  }),
  reopenTask: z.object({ id }),
  tagTasks: z.object({ ids, add: z.optional(tags), remove: z.optional(tags) }),
  renameTag: z.object({ ids, from: name, name }),
  addList: z.object({ id: newId, name, color: z.optional(listContent.color) }),
  editList: z.object({ id, set: some(listContent) }),
  shareList: z.object({ id, userId: id, person: name, role: z.enum(["editor", "viewer"]) }),
  unshareList: z.object({ id, userId: id }),
  handOverList: z.object({ id, userId: id }),
  addComment: z.object({ id: newId, taskId: id, text: z.string() }),
  editComment: z.object({ id, text: z.string() }),
  addSection: z.object({ id: newId, listId: id, name }),
  editSection: z.object({ id, set: some({ name, rank }) }),
  addFilter: z.object({ id: newId, name, query }),
  editFilter: z.object({ id, set: some({ name, query, rank }) }),
  editSettings: z.object({ set: some(preferences) }),
  trash: z.object({ ids }),
  clearCompleted: z.object({ ids }),
  restore: z.object({ ids }),
  purge: z.object({ ids }),
  revert: z.object({
    steps: z
      .array(z.object({ id, from: revertible, to: revertible }))
      .check(z.maxLength(LIMITS.idsPerMutation)),
  }),
  importRows: z.object({ rows: z.array(importedRow).check(z.maxLength(LIMITS.idsPerMutation)) }),
  giveBack: z.object({ row: givenRow }),
};

export const MUTATION_NAMES = Object.keys(ARGS) as readonly MutationName[];

const envelope = z.object({
  name: z.enum(MUTATION_NAMES),
  at: instant,
  args: z.unknown(),
});

const timed = z.object({ at: instant });

/** The time on a mutation, even one that cannot be read otherwise. It tells two with the same number apart. */
export function timeOf(wire: unknown): string {
  return timed.safeParse(wire).data?.at ?? "";
}

/** Each mutation is read by itself, so that a malformed one is refused and does not block those behind it. */
export function readMutation(wire: unknown): Mutation | undefined {
  const outer = envelope.safeParse(wire);
  if (!outer.success) return undefined;
  const args = ARGS[outer.data.name].safeParse(outer.data.args);
  return args.success ? ({ ...outer.data, args: args.data } as Mutation) : undefined;
}
