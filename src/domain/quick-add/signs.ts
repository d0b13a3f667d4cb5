import { isLongerThan, LIMITS } from "../limits.ts";
import type { List } from "../model/list.ts";
import { foldPhrase } from "../search/fold.ts";
import type { Span } from "./language.ts";

export interface Names {
  readonly lists: readonly Pick<List, "id" | "name">[];
  readonly tags: readonly string[];
}

/** `#Home` or `@phone`. The value is the list's id, or the tag as it is already spelled. */
export interface Sign extends Span {
  readonly kind: "list" | "tag";
  readonly value: string;
}

/** A sign counts only at the start of a word, which leaves `C#` and `info@example.org` alone. Chinese has no spaces, so a list may follow it directly. */
const SIGN = /(?<!\S)[#＃@＠]|(?<=\p{sc=Han})[#＃]/gu;
const END_OF_WORD = /(?=[,.;:!?，。]?(?:\s|$))/g;
const NEW_TAG = /^\p{L}[\p{L}\p{M}\p{N}_-]*(?=[,.;:!?，。]?(?:\s|$))/u;

/** Room for the longest name, in characters of two units, and what ends it. */
export const NAME_ROOM = 2 * LIMITS.nameLength + 2;

export function signsOpenedIn(text: string): { kind: Sign["kind"]; start: number }[] {
  return Array.from(text.matchAll(SIGN), ({ 0: sign, index }) => ({
    kind: "#＃".includes(sign) ? "list" : "tag",
    start: index,
  }));
}

/** A list has to exist. A tag may be new. */
export function signsIn(text: string, { lists, tags }: Names): Sign[] {
  const known = {
    list: lists.map(({ id, name }) => knownName(name, id)),
    tag: tags.map((tag) => knownName(tag, tag)),
  };
  const signs: Sign[] = [];
  for (const { kind, start } of signsOpenedIn(text)) {
    if (start < (signs.at(-1)?.end ?? 0)) continue;
    const rest = text.slice(start + 1, start + 1 + NAME_ROOM);
    const found = longestName(rest, known[kind]) ?? (kind === "tag" ? newTag(rest) : undefined);
    if (found) signs.push({ kind, start, end: start + 1 + found.length, value: found.value });
  }
  return signs;
}

interface KnownName {
  readonly name: string;
  readonly folded: string;
  readonly value: string;
}

interface Found {
  readonly length: number;
  readonly value: string;
}

function knownName(name: string, value: string): KnownName {
  return { name, folded: foldPhrase(name).trim(), value };
}

function longestName(text: string, names: readonly KnownName[]): Found | undefined {
  let found: Found | undefined;
  for (const { index: length } of text.matchAll(END_OF_WORD)) {
    const typed = text.slice(0, length);
    const folded = foldPhrase(typed);
    if (!names.some((name) => name.folded.startsWith(folded))) break;
    const alike = names.filter((name) => name.folded === folded);
    const best = alike.find(({ name }) => name === typed) ?? alike[0];
    if (best) found = { length, value: best.value };
  }
  return found;
}

function newTag(text: string): Found | undefined {
  const [tag] = NEW_TAG.exec(text) ?? [];
  return tag === undefined || isLongerThan(tag, LIMITS.nameLength)
    ? undefined
    : { length: tag.length, value: tag };
}
