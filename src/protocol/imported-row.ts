import * as z from "zod/mini";
import type { ImportedRow } from "../domain/mutations/importing.ts";
import {
  id,
  instant,
  listContent,
  maybeInstant,
  newId,
  query,
  rank,
  taskContent,
  taskDate,
  taskPlace,
} from "./fields.ts";

/** Unknown fields are dropped here, so an import cannot name an author or a member. */
export const importedRow: z.ZodMiniType<ImportedRow> = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("list"), id: newId, ...listContent, deletedAt: maybeInstant }),
  z.object({ kind: z.literal("section"), id: newId, listId: id, name: z.string(), rank }),
  z.object({
    ...z.partial(z.object(taskContent)).shape,
    ...taskPlace,
    kind: z.literal("task"),
    id: newId,
    title: z.string(),
    completedAt: maybeInstant,
    createdAt: instant,
    updatedAt: instant,
    deletedAt: maybeInstant,
  }),
  z.object({ kind: z.literal("comment"), id: newId, taskId: id, text: z.string(), createdAt: instant }),
  z.object({
    kind: z.literal("completion"),
    id: id.check(z.includes("@")),
    listId: z.nullable(id),
    at: instant,
    due: z.nullable(taskDate),
  }),
  z.object({ kind: z.literal("filter"), id: newId, name: z.string(), query, rank }),
]);
