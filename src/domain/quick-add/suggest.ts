import { foldPhrase } from "../search/fold.ts";
import { withoutLiterals } from "./masking.ts";
import { NAME_ROOM, signsOpenedIn, type Names } from "./signs.ts";

const MOST_SUGGESTIONS = 6;

/** Names to put in the place of the text from the sign, at `start`, to `end`. */
export interface Suggestion {
  readonly kind: "list" | "tag";
  readonly start: number;
  readonly end: number;
  readonly names: string[];
}

/** The lists or tags that the `#` or `@` word at the caret may become. */
export function suggestAt(text: string, caret: number, { lists, tags }: Names): Suggestion | undefined {
  const sign = signsOpenedIn(withoutLiterals(text).slice(0, caret)).at(-1);
  if (!sign || caret - sign.start > NAME_ROOM) return undefined;
  const end = caret + text.slice(caret).search(/\s|$/);
  const typed = foldPhrase(text.slice(sign.start + 1, end));
  const known = [...new Set(sign.kind === "list" ? lists.map(({ name }) => name) : tags)];
  if (typed.startsWith(" ") || known.some((name) => foldPhrase(name) === typed.trimEnd())) return undefined;

  const names = [
    ...known.filter((name) => foldPhrase(name).startsWith(typed)),
    ...known.filter((name) => foldPhrase(name).indexOf(typed) > 0),
  ].slice(0, MOST_SUGGESTIONS);
  return names.length > 0 ? { ...sign, end, names } : undefined;
}
