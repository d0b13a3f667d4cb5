import * as z from "zod/mini";
import { ROLES } from "../domain/model/list.ts";
import type { Kind, Row, RowOf } from "../domain/model/row.ts";
import {
  id,
  instant,
  listContent,
  preferences,
  query,
  rank,
  taskContent,
  taskDate,
  taskPlace,
} from "./fields.ts";

const maybeInstant = z.nullable(instant);

const historyEntry = z.object({ at: instant, by: id, field: z.string(), from: z.unknown(), to: z.unknown() });

const SHAPES: { readonly [K in Kind]: z.ZodMiniType<RowOf<K>> } = {
  task: z.object({
    kind: z.literal("task"),
    id,
    ...taskContent,
    ...taskPlace,
    createdBy: id,
    completedAt: maybeInstant,
    createdAt: instant,
    updatedAt: instant,
    deletedAt: maybeInstant,
    history: z.array(historyEntry),
  }),
  comment: z.object({
    kind: z.literal("comment"),
    id,
    listId: id,
    taskId: id,
    authorId: id,
    text: z.string(),
    createdAt: instant,
    deletedAt: maybeInstant,
  }),
  list: z.object({
    kind: z.literal("list"),
    id,
    ...listContent,
    isInbox: z.boolean(),
    members: z.record(id, z.enum(ROLES)),
    names: z.record(id, z.string()),
    deletedAt: maybeInstant,
  }),
  section: z.object({
    kind: z.literal("section"),
    id,
    listId: id,
    name: z.string(),
    rank,
    deletedAt: maybeInstant,
  }),
  completion: z.object({
    kind: z.literal("completion"),
    id,
    listId: z.optional(id),
    userId: z.optional(id),
    at: instant,
    due: z.nullable(taskDate),
    deletedAt: maybeInstant,
  }),
  filter: z.object({
    kind: z.literal("filter"),
    id,
    userId: id,
    name: z.string(),
    query,
    rank,
    deletedAt: maybeInstant,
  }),
  settings: z.object({ kind: z.literal("settings"), id, userName: z.string(), ...preferences }),
};

const anyRow = z.object({ kind: z.string(), id });

/** Checks a row and passes it on as it came, so a device keeps the fields and kinds that it doesn't know. */
export const row = z.custom<Row>((value) => {
  const kind = anyRow.safeParse(value).data?.kind;
  if (kind === undefined) return false;
  return !Object.hasOwn(SHAPES, kind) || SHAPES[kind as Kind].safeParse(value).success;
});
