const PLAIN = /^[\t\n -~]*$/;

/**
 * Only the marks that people leave out when they type: accents, and Hebrew and Arabic vowel points. The breve of
 * "й", Japanese voicing marks and Indic vowel signs make another letter, so they stay.
 */
const ACCENTS = /(?!и\u0306)([\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Hebrew}\p{sc=Arabic}])\p{Mn}+/gu;

/** Letters that Unicode does not take apart. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ħ: "h",
  ς: "σ",
  "’": "'",
};
const UNPLAIN_LETTER = new RegExp(`[${Object.keys(PLAIN_LETTERS).join("")}]`, "g");

/** The form in which texts are compared: without case, accents or character width. */
export function fold(text: string): string {
  if (PLAIN.test(text)) return text.toLowerCase();
  return (
    text
      .normalize("NFKD")
      // The way through upper case turns "ß" into "ss" and "ı" into "i".
      .toLowerCase()
      .toUpperCase()
      .toLowerCase()
      .replace(/\p{Variation_Selector}/gu, "")
      .replace(ACCENTS, "$1")
      .replace(UNPLAIN_LETTER, (letter) => PLAIN_LETTERS[letter] ?? letter)
      // Put together again, "が" does not contain "か", nor "한" "하".
      .normalize("NFC")
  );
}

/** Folds, and makes each run of white space one space, so that a phrase is found across a line break. */
export function foldPhrase(text: string): string {
  return fold(text).replace(/\s{2,}|[^\S ]/g, " ");
}
