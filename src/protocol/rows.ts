import * as z from "zod/mini";
import { LIMITS } from "../domain/limits.ts";
import { ROLES } from "../domain/model/list.ts";
import type { Kind, Row, RowOf } from "../domain/model/row.ts";
import { calDavList, calDavTask } from "./caldav-fields.ts";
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

const historyEntry = z.object({
  at: instant,
  by: id,
  field: z.string(),
  from: z.unknown(),
  to: z.unknown(),
  isUndo: z.optional(z.literal(true)),
});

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
    history: z.array(historyEntry).check(z.maxLength(LIMITS.historyEntries)),
    caldav: z.optional(calDavTask),
  }),
  comment: z.object({
    kind: z.literal("comment"),
    id,
    listId: id,
    taskId: id,
    authorId: id,
    writtenIn: z.optional(id),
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
    caldav: z.optional(calDavList),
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

const stamp = z.int().check(z.minimum(0));
const stamped = z.object({
  stamps: z.optional(z.record(z.string(), stamp)),
  notesTrail: z.optional(z.array(stamp)),
});

const anyRow = z.object({ kind: z.string(), id, ...stamped.shape });

/** A row from a device. Only the fields of its kind are kept, and its id must be one that the kind can have. */
export const givenRow = z.pipe(
  z.transform((value: unknown) => {
    const { kind = "", id: rowId = "", ...stamps } = anyRow.safeParse(value).data ?? {};
    const hasFittingId = kind === "completion" ? rowId.includes("@") : newId.safeParse(rowId).success;
    const fields = hasFittingId && Object.hasOwn(SHAPES, kind) && SHAPES[kind as Kind].safeParse(value).data;
    return fields ? { ...fields, ...stamps } : undefined;
  }),
  z.custom<Row>((value) => value !== undefined),
);

/** Checks a row and passes it on as it came, so a device keeps the fields and kinds that it doesn't know. */
export const row = z.custom<Row>(
  (value) =>
    z.validate(anyRow, value) &&
    (!Object.hasOwn(SHAPES, value.kind) || z.validate(SHAPES[value.kind], value)),
);
