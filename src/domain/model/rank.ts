import { BASE_62_DIGITS, generateKeyBetween, generateNKeysBetween } from "fractional-indexing";
import type { Instant } from "../clock.ts";
import { compareText } from "../values.ts";
import type { Id } from "./id.ts";

/** A place in a hand-made order: a fractional index, so a move rewrites only the row that moves. */
export type Rank = string;

export interface Ranked {
  readonly id: Id;
  readonly rank: Rank;
}

/** Equal ranks happen when two devices pick the same gap. The id settles them. */
export function byRank(a: Ranked, b: Ranked): number {
  return compareText(a.rank, b.rank) || compareText(a.id, b.id);
}

export function isRank(text: string): boolean {
  // Nearly all are as `rankAt` made them, and a new device checks a hundred thousand.
  if (/^h[0-9A-Za-z]{8}$/.test(text)) return true;
  try {
    return /^[0-9A-Za-z]{2,2000}$/.test(text) && generateKeyBetween(text, null) > text;
  } catch {
    return false;
  }
}

/** Ranks that put rows at an index among sorted others. Between equal ranks there is no room, so those move up too. */
export function ranksAt<Row extends Ranked>(
  others: readonly Row[],
  index: number,
  rows: readonly Row[],
): { row: Row; rank: Rank }[] {
  const low = others[index - 1]?.rank ?? null;
  const rest = others.slice(index);
  const placed = [...rows, ...rest.filter(({ rank }) => rank === low)];
  const high = rest.find(({ rank }) => rank !== low)?.rank ?? null;
  const ranks = generateNKeysBetween(low, high, placed.length);
  return placed.map((row, at) => ({ row, rank: ranks[at] ?? row.rank }));
}

/** The rank of something new. Counting from the time puts it last without a look at its neighbours. */
export function rankAt(instant: Instant): Rank {
  let rest = Math.max(0, Date.parse(instant));
  let digits = "";
  while (digits.length < 8) {
    digits = BASE_62_DIGITS.charAt(rest % 62) + digits;
    rest = Math.floor(rest / 62);
  }
  // In a fractional index, "h" announces eight whole digits.
  return `h${digits}`;
}
