import { eastAsianWidth } from "get-east-asian-width";

/** Text in which each unit takes one cell. */
const NARROW = /^[ -~\u00a0-\u00ac\u00ae-\u02ff]*$/;

/** Measures text in a terminal's cells, where Chinese characters and emoji take two. */
export class Ruler {
  /** Slow to make, and most tables never need it. */
  #segmenter: Intl.Segmenter | undefined;

  widthOf(text: string): number {
    if (NARROW.test(text)) return text.length;
    return this.#characters(text).reduce((sum, character) => sum + cellsOf(character), 0);
  }

  /** Cuts a text that is too wide, between characters, and marks the cut. */
  shorten(text: string, width: number): string {
    let [kept, room] = ["", width - 1];
    for (const character of NARROW.test(text) ? text : this.#characters(text)) {
      room -= cellsOf(character);
      if (room < 0) break;
      kept += character;
    }
    return `${kept}…`;
  }

  #characters(text: string): string[] {
    this.#segmenter ??= new Intl.Segmenter();
    return Array.from(this.#segmenter.segment(text), ({ segment }) => segment);
  }
}

function cellsOf(character: string): number {
  if (/^\p{Emoji_Presentation}|^\p{Emoji}[\ufe0f\p{Emoji_Modifier}]/u.test(character)) return 2;
  const visible = character.normalize("NFC").replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, "");
  return Array.from(visible, (point) => eastAsianWidth(point.codePointAt(0) ?? 0)).reduce((a, b) => a + b, 0);
}
