import type { Intent } from "./mutation.ts";

/** The arguments that hold something that a person typed, and those that only say what was there before. */
const TYPED = new Set(["title", "notes", "name", "text", "query", "tags", "add"]);
const BEFORE = new Set(["from"]);

/** The text that an intent carries, which must not be lost when it is refused. */
export function wordsIn({ args }: Intent): string[] {
  const collect = (value: unknown, isTyped: boolean): string[] => {
    if (typeof value === "string") return isTyped && value !== "" ? [value] : [];
    if (Array.isArray(value)) return value.flatMap((item) => collect(item, isTyped));
    if (typeof value !== "object" || value === null) return [];
    return Object.entries(value).flatMap(([key, item]) =>
      BEFORE.has(key) ? [] : collect(item, TYPED.has(key)),
    );
  };
  return collect(args, false);
}
