import type { Instant } from "../clock.ts";
import { LIMITS } from "../limits.ts";
import type { Change, Row } from "../model/row.ts";
import { NO_PREFERENCES } from "../model/settings.ts";
import { BLANK_CONTENT, PLACE_FIELDS, withBlanks } from "../model/task.ts";
import type { Intent } from "../mutations/mutation.ts";
import type { Revertible, RevertStep } from "../mutations/reverting.ts";
import { batches, pick, same } from "../values.ts";

type Field = keyof Revertible;

/** What makes a new row somebody's work. Undoing an add leaves the row alone once these have changed. */
const CONTENT_FIELDS = [
  ...Object.keys(BLANK_CONTENT),
  "completedAt",
  "name",
  "color",
  "query",
  "text",
] as Field[];
const FIELDS = [
  ...CONTENT_FIELDS,
  ...PLACE_FIELDS,
  ...Object.keys(NO_PREFERENCES),
  "archivedAt",
  "deletedAt",
] as Field[];

/** What takes these changes back. Undoing an add trashes the row, so even an undo destroys nothing. */
export function undo(changes: readonly Change[], at: Instant): Intent[] {
  const steps = changes.toReversed().flatMap(({ before, after }) => {
    if (!after) return [];
    return before ? stepBack(before, after) : stepAway(after, at);
  });
  return Array.from(batches(steps, LIMITS.idsPerMutation), (some) => ({
    name: "revert",
    args: { steps: some },
  }));
}

function stepAway(row: Row, at: Instant): RevertStep {
  const fields = CONTENT_FIELDS.filter((field) => field in row);
  return { id: row.id, from: pick(row as Revertible, fields), to: { deletedAt: at } };
}

function stepBack(before: Row, after: Row): RevertStep {
  const fieldsOf = (row: Row): Revertible => (row.kind === "task" ? withBlanks(row) : row);
  const [old, now] = [fieldsOf(before), fieldsOf(after)];
  const changed = FIELDS.filter((field) => !same(old[field], now[field]));
  const moved = after.kind === "task" && PLACE_FIELDS.some((field) => changed.includes(field));
  const fields = moved ? [...changed, ...PLACE_FIELDS] : changed;
  return { id: after.id, from: pick(now, fields), to: pick(old, fields) };
}
