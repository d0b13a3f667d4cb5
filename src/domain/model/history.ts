import { MINUTE, type Instant } from "../clock.ts";
import { LIMITS } from "../limits.ts";
import { same } from "../values.ts";
import type { Id } from "./id.ts";

/** One field of a task taking a new value. Notes merge and so lose nothing: their entries hold no text. */
export interface HistoryEntry {
  readonly at: Instant;
  readonly by: Id;
  readonly field: string;
  readonly from: unknown;
  readonly to: unknown;
  /** Tells an import that was undone, which can be imported again, from a task that someone deleted. */
  readonly isUndo?: true;
}

const UNRECORDED = new Set(["rank", "updatedAt", "history", "stamps", "notesTrail", "caldav"]);

/** The history that `after` should carry: that of `before`, and an entry for each field that differs. */
export function extendHistory<Subject extends { readonly history: readonly HistoryEntry[] }>(
  before: Subject,
  after: Subject,
  author: { readonly at: Instant; readonly by: Id },
): readonly HistoryEntry[] {
  const history = [...before.history];
  for (const [field, to] of Object.entries<unknown>(after)) {
    const from = before[field as keyof Subject];
    if (UNRECORDED.has(field) || same(from, to)) continue;
    const entry =
      field === "notes" ? { ...author, field, from: null, to: null } : { ...author, field, from, to };
    const last = history.at(-1);
    if (last && continuesTyping(last, entry)) history[history.length - 1] = { ...entry, from: last.from };
    else history.push(entry);
  }
  return history.slice(-LIMITS.historyEntries);
}

/** Text is saved at each pause. Those saves make one entry, as long as no value drops out of sight. */
function continuesTyping(last: HistoryEntry, next: HistoryEntry): boolean {
  if (last.field !== next.field || last.by !== next.by) return false;
  if (Math.abs(Date.parse(next.at) - Date.parse(last.at)) > MINUTE) return false;
  return next.field === "notes" || (next.field === "title" && String(next.to).startsWith(String(last.to)));
}
