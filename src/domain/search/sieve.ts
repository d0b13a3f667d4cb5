import { fold } from "./fold.ts";
import type { Condition, Search } from "./search.ts";

/** Looks at a task's JSON. It may let through a task that does not match, and never stops one that does. */
export type Sieve = (json: string) => boolean;

/** Spares a database most of the parsing. There is none for a search that insists on no word. */
export function sieveFor({ condition }: Search): Sieve | undefined {
  const words = wordsRequiredBy(condition);
  if (words.length === 0) return undefined;
  return (json) => {
    const text = fold(json);
    return words.every((word) => text.includes(word));
  };
}

/** Only letters and digits, which JSON never escapes. */
function wordsRequiredBy(condition: Condition): string[] {
  if (condition.kind === "and") return condition.conditions.flatMap(wordsRequiredBy);
  return condition.kind === "text" ? (condition.text.match(/[\p{L}\p{N}]+/gu) ?? []) : [];
}
