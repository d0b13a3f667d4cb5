export const LIMITS = {
  titleLength: 2000,
  notesLength: 100_000,
  /** Of a list, section, filter or tag. */
  nameLength: 200,
  queryLength: 2000,
  queryDepth: 20,
  tagsPerTask: 100,
  subtaskDepth: 10,
  remindersPerTask: 50,
  /** Larger bulk edits are split, so that every mutation fits in a request. */
  idsPerMutation: 1000,
  historyEntries: 100,
} as const;

/** Limits count characters, so an emoji is one, although it takes two UTF-16 units. */
export function isLongerThan(text: string, limit: number): boolean {
  return text.length > limit && Array.from(text).length > limit;
}
