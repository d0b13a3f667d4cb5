import * as z from "zod/mini";
import { LIMITS } from "../domain/limits.ts";
import type { ArgsOf, Mutation, MutationName } from "../domain/mutations/mutation.ts";
import { id, instant, listContent, taskContent, taskPlace } from "./fields.ts";

const content = z.partial(z.object(taskContent));
const oneTask = z.object({ id });
const someRows = z.object({ ids: z.array(id).check(z.maxLength(LIMITS.idsPerMutation)) });

const revertible = z.partial(
  z.object({
    ...taskContent,
    ...taskPlace,
    ...listContent,
    completedAt: z.nullable(instant),
    deletedAt: z.nullable(instant),
  }),
);

/** Unknown arguments are dropped here, so a rule may spread its arguments into a row. */
const ARGS: { readonly [Name in MutationName]: z.ZodMiniType<ArgsOf<Name>> } = {
  addTask: z.object({
    ...content.shape,
    ...z.partial(z.object(taskPlace)).shape,
    id,
    listId: id,
    title: z.string(),
  }),
  editTask: z.object({ id, set: z.omit(content, { tags: true }), baseNotes: z.optional(z.string()) }),
  moveTask: z.object({ id, ...taskPlace }),
  completeTask: oneTask,
  reopenTask: oneTask,
  addList: z.object({ id, name: listContent.name, color: z.optional(listContent.color) }),
  trash: someRows,
  clearCompleted: someRows,
  restore: someRows,
  revert: z.object({
    steps: z
      .array(z.object({ id, from: revertible, to: revertible }))
      .check(z.maxLength(LIMITS.idsPerMutation)),
  }),
};

const envelope = z.object({
  name: z.enum(Object.keys(ARGS) as MutationName[]),
  at: instant,
  args: z.unknown(),
});

/** Each mutation is read by itself, so that a malformed one is refused and does not block those behind it. */
export function readMutation(wire: unknown): Mutation | undefined {
  const outer = envelope.safeParse(wire);
  if (!outer.success) return undefined;
  const args = ARGS[outer.data.name].safeParse(outer.data.args);
  return args.success ? ({ ...outer.data, args: args.data } as Mutation) : undefined;
}
