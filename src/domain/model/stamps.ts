import { same } from "../values.ts";
import type { Kind, Row } from "./row.ts";
import { NO_PREFERENCES } from "./settings.ts";
import { BLANK_CONTENT, PLACE_FIELDS } from "./task.ts";

const TRAIL_LENGTH = 12;

/** Notes and tags are merged, and an assignee depends on the list, so each has a rule of its own. */
const { notes, tags, assigneeId, ...PLAIN_CONTENT } = BLANK_CONTENT;

/** The fields that are each a part. A task's place, each tag and each member of a list are parts too. */
export const PLAIN_PARTS: Readonly<Record<Kind, readonly string[]>> = {
  task: [...Object.keys(PLAIN_CONTENT), "completedAt", "deletedAt"],
  comment: ["text", "deletedAt"],
  list: ["name", "color", "rank", "archivedAt", "deletedAt"],
  section: ["name", "rank", "deletedAt"],
  completion: ["at", "deletedAt"],
  filter: ["name", "query", "rank", "deletedAt"],
  settings: Object.keys(NO_PREFERENCES),
};

function partsOf(row: Row): Map<string, unknown> {
  const parts = new Map<string, unknown>(PLAIN_PARTS[row.kind].map((key) => [key, row[key as keyof Row]]));
  if (row.kind === "task") {
    parts.set("assigneeId", row.assigneeId);
    parts.set(
      "place",
      PLACE_FIELDS.map((field) => row[field]),
    );
    for (const tag of row.tags) parts.set(`tag:${tag}`, true);
  }
  if (row.kind === "list")
    for (const [id, role] of Object.entries(row.members)) parts.set(`member:${id}`, role);
  return parts;
}

export function stampOf(row: Row, part: string): number {
  return row.stamps?.[part] ?? 0;
}

/** Stamps what an edit changed. A part's stamp always grows, even while the clock stands still. */
export function stampEdit(before: Row, after: Row, now: number): Row {
  const [old, fresh] = [partsOf(before), partsOf(after)];
  const edited = [...old.keys(), ...fresh.keys()].filter((part) => !same(old.get(part), fresh.get(part)));
  const stamps = edited.map((part): [string, number] => [part, Math.max(now, stampOf(before, part) + 1)]);
  const trail = before.notesTrail ?? [];
  const hasNewNotes = before.kind === "task" && after.kind === "task" && before.notes !== after.notes;
  return {
    ...after,
    ...(stamps.length > 0 && { stamps: { ...before.stamps, ...Object.fromEntries(stamps) } }),
    ...(hasNewNotes && { notesTrail: joinTrails(trail, [Math.max(now, (trail.at(-1) ?? 0) + 1)]) }),
  };
}

/** Brings stamps that a device claims back to the present, so that none can outrank edits yet to come. */
export function capStamps(before: Row | undefined, after: Row, now: number): Row {
  const capped = Object.entries(after.stamps ?? {}).map(([part, stamp]): [string, number] => [
    part,
    Math.min(stamp, Math.max(now, before ? stampOf(before, part) : 0)),
  ]);
  const latest = Math.max(now, before?.notesTrail?.at(-1) ?? 0);
  return {
    ...after,
    ...(after.stamps && { stamps: Object.fromEntries(capped) }),
    ...(after.notesTrail && { notesTrail: joinTrails(after.notesTrail.map((at) => Math.min(at, latest))) }),
  };
}

export function joinTrails(...trails: (readonly number[] | undefined)[]): number[] {
  return [...new Set(trails.flatMap((trail) => trail ?? []))].sort((a, b) => a - b).slice(-TRAIL_LENGTH);
}

/** The parts that were edited later in `row` than in `other`. */
export function laterParts(row: Row, other: Row): string[] {
  return Object.keys(row.stamps ?? {}).filter((part) => stampOf(row, part) > stampOf(other, part));
}

/** Whether the notes of `row` grew out of those of `other`, as far back as its trail reaches. */
export function continuesNotes({ notesTrail: trail = [] }: Row, { notesTrail: other = [] }: Row): boolean {
  const reach = trail.length < TRAIL_LENGTH ? 0 : (trail[0] ?? 0);
  return other.every((stamp) => stamp < reach || trail.includes(stamp));
}

/** Whether `row` may hold an edit of its notes that `other` never had. In doubt it does: text is not risked. */
export function hasOtherNotes(row: Row, other: Row): boolean {
  const latest = row.notesTrail?.at(-1);
  return latest !== undefined && !(other.notesTrail?.includes(latest) && continuesNotes(other, row));
}

/** Whether `row` holds an edit that `other`, another copy of it, lacks. */
export function isAhead(row: Row, other: Row): boolean {
  return laterParts(row, other).length > 0 || hasOtherNotes(row, other);
}
