import { harmless } from "./harmless.ts";

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, blue: 34, cyan: 36 };
export type Style = keyof typeof CODES;

export interface Span {
  readonly text: string;
  readonly style?: Style;
}

/** Styles travel beside the text, so that the text never has a reason to hold an escape. */
export type Line = string | readonly Span[];

export function render(line: Line, inColor: boolean): string {
  if (typeof line === "string") return harmless(line);
  return line
    .map(({ text, style }) =>
      inColor && style && text !== "" ? `\u001b[${CODES[style]}m${harmless(text)}\u001b[0m` : harmless(text),
    )
    .join("");
}
