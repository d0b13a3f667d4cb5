import type { Instant } from "../../domain/clock.ts";
import type { Reminder, TaskContent } from "../../domain/model/task.ts";
import type { Line } from "./lines.ts";

/** What a VTODO and a task can both say. */
export interface Todo extends Omit<TaskContent, "assigneeId"> {
  /** Empty if the VTODO has none. So is its title. */
  readonly uid: string;
  readonly parentUid: string | null;
  readonly order: number | null;
  /** True where it is done, but does not say when. */
  readonly completedAt: Instant | true | null;
  readonly createdAt: Instant | null;
  readonly updatedAt: Instant | null;
}

/** What a VTODO had beyond its Todo. It is plain JSON, to be stored as it is and handed back to the writer. */
export interface Extras {
  /** Properties and components that Tickmark does not know, and alarms that are no reminder of its kind. */
  readonly properties?: readonly Line[];
  readonly components?: readonly (readonly Line[])[];
  /** By field: how it was written, where Tickmark would write it otherwise, and what it meant, as JSON. */
  readonly spellings?: Readonly<
    Record<string, { readonly meaning: string; readonly lines: readonly Line[] }>
  >;
  /** What each reminder's alarm had beside its trigger. */
  readonly alarms?: readonly { readonly reminder: Reminder; readonly lines: readonly Line[] }[];
  /** Definitions of zones that have no IANA name. */
  readonly zones?: readonly { readonly id: string; readonly lines: readonly Line[] }[];
}
