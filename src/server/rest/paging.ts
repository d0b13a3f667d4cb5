import * as z from "zod/mini";
import { compareText } from "../../domain/values.ts";

const DEFAULT_LIMIT = 100;
const MAX_LIMIT = 1000;
const LIMIT_WORDS = `Expected a whole number from 1 to ${MAX_LIMIT}`;
/** Tells a cursor of ours from other text. */
const MARK = "after ";

const decoded = (cursor: string): string => Buffer.from(cursor, "base64url").toString();

export const paging = {
  limit: z._default(
    z.coerce
      .number(LIMIT_WORDS)
      .check(z.int(LIMIT_WORDS), z.gte(1, LIMIT_WORDS), z.lte(MAX_LIMIT, LIMIT_WORDS)),
    DEFAULT_LIMIT,
  ),
  cursor: z.optional(
    z.string().check(
      z.describe("The nextCursor of the page before."),
      z.refine((cursor) => decoded(cursor).startsWith(MARK), "Expected the nextCursor of an earlier reply"),
    ),
  ),
};

export const pageQuery = z.strictObject(paging);

export function pageOf(item: z.ZodMiniType): z.ZodMiniType {
  return z.object({ items: z.array(item), nextCursor: z.nullable(z.string()) });
}

export interface Page<Item> {
  readonly items: Item[];
  readonly nextCursor: string | null;
}

/** A cursor holds the last key, not a count, so what comes or goes between two pages moves no other row. */
export function page<Row, Item>(
  rows: Iterable<Row>,
  { limit, cursor }: z.output<typeof pageQuery>,
  keyOf: (row: Row) => string,
  show: (row: Row) => Item,
): Page<Item> {
  const after = keyIn(cursor);
  const rest = [...rows].filter((row) => keyOf(row) > after).sort((a, b) => compareText(keyOf(a), keyOf(b)));
  return firstPage(rest, limit, keyOf, show);
}

export function keyIn(cursor: string | undefined): string {
  return cursor === undefined ? "" : decoded(cursor).slice(MARK.length);
}

/** For rows that are past the cursor, and in order, already. */
export function firstPage<Row, Item>(
  rows: readonly Row[],
  limit: number,
  keyOf: (row: Row) => string,
  show: (row: Row) => Item,
): Page<Item> {
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    items: rows.slice(0, limit).map((row) => show(row)),
    nextCursor: last ? Buffer.from(MARK + keyOf(last)).toString("base64url") : null,
  };
}

// A key must be one that no edit changes.

export function oldestFirst({ createdAt, id }: { readonly createdAt: string; readonly id: string }): string {
  return `${createdAt} ${id}`;
}

export function byId({ id }: { readonly id: string }): string {
  return id;
}
