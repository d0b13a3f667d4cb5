import type { Id } from "../model/id.ts";
import type { Row, RowSource } from "../model/row.ts";
import { stampOf } from "../model/stamps.ts";
import { same } from "../values.ts";
import type { Mutation } from "./mutation.ts";
import type { Verdict } from "./refusal.ts";
import type { Revertible, RevertStep } from "./reverting.ts";
import { Workspace } from "./workspace.ts";

/** These merge, or give way to other rows, so they can differ from what an undo asked for although it worked. */
const ADAPTED = new Set(["notes", "tags", "rank", "sectionId"]);

/**
 * Some mutations do what they can and leave the rest. Given the rows as one left them, this tells why it did
 * not do everything, so that its author can be told.
 */
export function shortfallOf(rows: RowSource, actorId: Id, mutation: Mutation): Verdict {
  const work = new Workspace(rows, actorId, mutation.at);

  if (mutation.name === "giveBack") {
    const row = work.visible(mutation.args.row.id);
    return row && stampOf(mutation.args.row, "place") > stampOf(row, "place") ? "overtaken" : undefined;
  }
  if (mutation.name === "revert") {
    const verdicts = mutation.args.steps.map((step) => stepShortfall(work.visible(step.id), step));
    return verdicts.find(Boolean);
  }
  if (!("ids" in mutation.args)) return undefined;
  // Only these two want anything of a row that has been purged.
  const needsRows = mutation.name === "tagTasks" || mutation.name === "restore";
  const missed = mutation.args.ids.filter((id) => !work.visible(id) && (needsRows || !work.wasRemoved(id)));
  return missed.length > 0 ? "notFound" : undefined;
}

function stepShortfall(row: Row | undefined, { to }: RevertStep): Verdict {
  if (!row) return "notFound";
  const isTakenBack = Object.entries(to).every(([field, wanted]) => {
    const value = (row as Revertible)[field as keyof Revertible];
    return field === "deletedAt" ? !value === !wanted : ADAPTED.has(field) || same(value, wanted);
  });
  return isTakenBack ? undefined : "overtaken";
}
