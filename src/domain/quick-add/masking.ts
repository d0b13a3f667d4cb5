import { LITERAL, TAKEN, type Span } from "./language.ts";

/** A quote after a digit means inches. One that is not closed yet runs to the end. */
const QUOTED = /(?<!\d)["“„][^"“”]*["“”]?|「[^」]*」?|『[^』]*』?|《[^》]*》?/g;
const LINK = /(?<!\S)\S*?:\/\/\S*/g;
const WORD_PART = /[\p{Cased}\p{N}]/u;

/** Writes `mask` over spans that are in order and apart. Every offset stays as it is. */
export function masked(text: string, spans: readonly Span[], mask: string): string {
  return piecesAround(text, spans)
    .map((piece, index) => piece + mask.repeat((spans[index]?.end ?? 0) - (spans[index]?.start ?? 0)))
    .join("");
}

/** The text before, between and after the spans. */
export function piecesAround(text: string, spans: readonly Span[]): string[] {
  return [{ end: 0 }, ...spans].map(({ end }, index) => text.slice(end, spans[index]?.start));
}

/**
 * Hides what is never read: quotations, links, and what the person has turned back into text. The last still
 * looks like a match to its neighbours, so that turning one back does not undo another.
 */
export function withoutLiterals(text: string, ignored: readonly string[] = []): string {
  const hide = (literal: string): string => LITERAL.repeat(literal.length);
  const isWordPart = (index: number): boolean => WORD_PART.test(text.charAt(index));
  return ignored
    .toSorted((a, b) => b.length - a.length)
    .reduce(
      (rest, literal) =>
        rest.replaceAll(literal, (_, at: number) =>
          isWordPart(at - 1) || isWordPart(at + literal.length) ? literal : TAKEN.repeat(literal.length),
        ),
      text.replace(QUOTED, hide).replace(LINK, hide),
    );
}
