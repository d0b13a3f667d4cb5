import type { Actor } from "./world.ts";

export interface RouteRow {
  /** `id` fills the path's parameter. Ids in either are what gets substituted. */
  readonly request?: (actor: Actor) => { readonly id?: string; readonly body?: unknown };
  /** By actor, and `others` for those who are not named. */
  readonly statuses: Readonly<Partial<Record<Actor, number>> & { others: number }>;
  /** A token is turned down with 403. Elsewhere it gets what its owner's browser does. */
  readonly browserOnly?: boolean;
}
