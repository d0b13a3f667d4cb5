import type * as z from "zod/mini";
import type { Here } from "../../domain/dates/zone.ts";
import type { Id } from "../../domain/model/id.ts";
import type { RowSource } from "../../domain/model/row.ts";
import type { Intent } from "../../domain/mutations/mutation.ts";
import type { Result } from "../../domain/result.ts";
import type { Mistake } from "../../protocol/input.ts";
import type { SpaceTable } from "../storage/store.ts";

// The API is a table of operations. All but the surveys are pure functions of rows.
// Both the routes and the OpenAPI document are made from it.

export const BASE_PATH = "/api/v1";

/** The rows that the caller may see. Nothing else is there. */
export type VisibleRows = Pick<RowSource, "get" | "heldBy">;

/** A kind of thing that has an address of its own. */
export interface Resource {
  readonly name: string;
  readonly path: string;
  readonly schema: z.ZodMiniType;
  /** Gives nothing for what is in the trash. */
  readonly show: (rows: VisibleRows, id: Id) => object | undefined;
}

export interface Call<Query, Body> {
  /** From the path, if it has one. */
  readonly id: Id;
  readonly query: Query;
  readonly body: Body;
  readonly userId: Id;
  readonly here: Here;
}

interface Described<Query> {
  readonly name: string;
  readonly summary: string;
  readonly method: "GET" | "POST" | "PATCH" | "DELETE";
  /** Below the base path, with `:id` for its parameter. */
  readonly path: string;
  readonly query?: z.ZodMiniType<Query>;
}

/** Reads one resource. */
export interface Reading extends Described<unknown> {
  readonly kind: "reading";
  readonly resource: Resource;
}

/** Reads the rows that one row holds. */
export interface Listing<Query = unknown> extends Described<Query> {
  readonly kind: "listing";
  readonly reply: z.ZodMiniType;
  answer(rows: VisibleRows, call: Call<Query, unknown>): Result<object, Mistake>;
}

interface AccountCall<Query, Body> extends Call<Query, Body> {
  /** All that the caller may see. */
  readonly spaceIds: readonly Id[];
}

/** Reads across the whole account, and so chooses for itself what to load. */
export interface Survey<Query = unknown> extends Described<Query> {
  readonly kind: "survey";
  readonly reply: z.ZodMiniType;
  answer(spaces: SpaceTable, call: AccountCall<Query, unknown>): Promise<Result<object, Mistake>>;
}

interface WriteCall<Query, Body> extends AccountCall<Query, Body> {
  /** The id of what the operation makes. */
  readonly newId: Id;
}

/** Changes a resource, or makes one, and answers with it. */
export interface Writing<Query = unknown, Body = unknown> extends Described<Query> {
  readonly kind: "writing";
  readonly resource: Resource;
  readonly status: 200 | 201 | 204;
  readonly body?: z.ZodMiniType<Body>;
  plan(rows: VisibleRows, call: WriteCall<Query, Body>): Result<readonly Intent[], Mistake>;
}

export type Operation = Reading | Listing | Survey | Writing;

// These give each operation's function the types of its own schemas.

export function reading(name: string, summary: string, resource: Resource): Reading {
  return { kind: "reading", name, summary, method: "GET", path: `${resource.path}/:id`, resource };
}

export function listing<Query>(operation: Omit<Listing<Query>, "kind" | "method">): Listing {
  return { kind: "listing", method: "GET", ...operation };
}

export function survey<Query>(operation: Omit<Survey<Query>, "kind" | "method">): Survey {
  return { kind: "survey", method: "GET", ...operation };
}

export function writing<Query, Body>(operation: Omit<Writing<Query, Body>, "kind">): Writing {
  return { kind: "writing", ...operation };
}
