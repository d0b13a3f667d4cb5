import { BASE_62_DIGITS } from "fractional-indexing";
import type { Rank } from "../../domain/model/rank.ts";

// Clients order tasks by a whole number. A rank is a whole part, whose first letter gives its sign and length, and
// then a fraction. Counting ranks in steps of the fraction's first digit maps each to the other, keeping the order,
// with no look at any other task.

const BASE = BASE_62_DIGITS.length;
const [POSITIVE, NEGATIVE] = ["abcdefghijklmnopqrstuvwxyz", "ZYXWVUTSRQPONMLKJIHGFEDCBA"];

/** How many steps the ranks with a whole part of this length span. */
const span = (length: number): number => BASE ** (length + 1);

/** The order of the lowest rank with a whole part of this length. */
function lowest(length: number, isNegative: boolean): number {
  let shorter = 0;
  for (let each = 1; each < length; each++) shorter += span(each);
  return isNegative ? -shorter - span(length) : shorter;
}

/** Beyond these bounds the sums would no longer be exact. */
const clamped = (order: number): number => Math.max(-2e14, Math.min(order, 2 ** 52));

export function orderOf(rank: Rank): number {
  const isNegative = NEGATIVE.includes(rank.charAt(0));
  const length = (isNegative ? NEGATIVE : POSITIVE).indexOf(rank.charAt(0)) + 1;
  let steps = 0;
  for (let at = 1; at <= length + 1; at++) steps = steps * BASE + BASE_62_DIGITS.indexOf(rank[at] ?? "0");
  return clamped(lowest(length, isNegative) + steps);
}

export function rankOf(order: number): Rank {
  const [wanted, isNegative] = [clamped(order), order < 0];
  let length = 1;
  while (isNegative ? wanted < lowest(length, true) : wanted >= lowest(length + 1, false)) length++;
  let digits = "";
  for (
    let rest = wanted - lowest(length, isNegative);
    digits.length <= length;
    rest = Math.floor(rest / BASE)
  )
    digits = BASE_62_DIGITS.charAt(rest % BASE) + digits;
  return (isNegative ? NEGATIVE : POSITIVE).charAt(length - 1) + digits.replace(/0$/, "");
}
