import { diff3Merge } from "node-diff3";

/** Diffing is far worse than linear on repetitive text, so a longer disputed stretch counts as one clash. */
const MOST_LINES_TO_DIFF = 300;

/** Merges two edits of `base`, line by line. Where they clash, both versions stay, `current` first. */
export function mergeNotes(base: string, current: string, incoming: string): string {
  if (current === base || current === incoming) return incoming;
  if (incoming === base) return current;

  const versions = [current, base, incoming].map((text) => (text === "" ? [] : text.split("\n")));
  const head = takeShared(versions, 0);
  const tail = takeShared(versions, -1).reverse();
  const [ours = [], original = [], theirs = []] = versions;
  const middle = versions.some((lines) => lines.length > MOST_LINES_TO_DIFF)
    ? keepBoth(ours, theirs)
    : diff3Merge(ours, original, theirs).flatMap(({ ok = [], conflict }) =>
        conflict ? keepBoth(conflict.a, conflict.b) : ok,
      );
  return [...head, ...middle, ...tail].join("\n");
}

function keepBoth(ours: string[], theirs: string[]): string[] {
  const kept = new Set(ours);
  return [...ours, ...theirs.filter((line) => !kept.has(line))];
}

/** Cuts off and returns the lines that all versions share at one end. */
function takeShared(versions: string[][], end: 0 | -1): string[] {
  const shared: string[] = [];
  for (;;) {
    const line = versions[0]?.at(end);
    if (line === undefined || versions.some((lines) => lines.at(end) !== line)) return shared;
    for (const lines of versions) lines.splice(end, 1);
    shared.push(line);
  }
}
