import type { Span } from "../language.ts";
import type { Meanings } from "./vocabulary.ts";

export interface Word extends Span {
  /** In lower case. */
  readonly text: string;
  readonly isCapitalised: boolean;
}

/** Punctuation is a word of its own, except inside one: `9:30`, `monday.com`. */
const WORD = /[^\s,.;:!?()]+(?:[.;:!?][^\s,.;:!?()]+)*|\S/g;

export function wordsOf(text: string): Word[] {
  return Array.from(text.matchAll(WORD), ({ 0: word, index }) => ({
    text: word.toLowerCase(),
    isCapitalised: /^\p{Lu}/u.test(word),
    start: index,
    end: index + word.length,
  }));
}

/** No list in a phrase is longer. With phrases of bounded length, reading a title takes linear time. */
const LONGEST_LIST = 31;

/** A place among words. It moves on over what is recognised, and stays where it is otherwise. */
export class Cursor {
  #position: number;

  constructor(
    private readonly words: readonly Word[],
    position = 0,
  ) {
    this.#position = position;
  }

  get position(): number {
    return this.#position;
  }

  get next(): Word | undefined {
    return this.words[this.#position];
  }

  /** Whether a word lies between an earlier position and this one. */
  hasPassed(text: string, since: number): boolean {
    return this.words.slice(since, this.#position).some((word) => word.text === text);
  }

  /** Takes the first of these wordings that comes next. */
  take(...wordings: readonly string[]): string | undefined {
    const found = wordings.find((wording) =>
      wording.split(" ").every((text, ahead) => this.words[this.#position + ahead]?.text === text),
    );
    if (found !== undefined) this.#position += found.split(" ").length;
    return found;
  }

  read<Meaning>(meaningOf: Meanings<Meaning>): Meaning | undefined {
    const meaning = this.next && meaningOf(this.next.text);
    if (meaning !== undefined) this.#position += 1;
    return meaning;
  }

  /** The result of the first reader that has one. Those before it leave no trace. */
  firstOf<Value>(...readers: readonly (() => Value | undefined)[]): Value | undefined {
    const start = this.#position;
    for (const reader of readers) {
      const value = reader();
      if (value !== undefined) return value;
      this.#position = start;
    }
    return undefined;
  }

  /** Reads "a, b and c". */
  list<Meaning>(meaningOf: Meanings<Meaning>): Meaning[] | undefined {
    const items: Meaning[] = [];
    while (items.length < LONGEST_LIST) {
      const item = this.firstOf(() => {
        if (items.length > 0) this.take(", and", ",", "and", "&");
        return this.read(meaningOf);
      });
      if (item === undefined) break;
      items.push(item);
    }
    return items.length > 0 ? items : undefined;
  }
}
