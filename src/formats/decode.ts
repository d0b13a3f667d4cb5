import { analyse } from "chardet";
import { fail, ok, type Result } from "../domain/result.ts";
import type { ReadProblem } from "./bundle.ts";

export interface Decoded {
  /** With no byte-order mark, and "\n" for every line end. */
  readonly text: string;
  /** The encoding, where nothing in the file settles it. */
  readonly assumed?: string;
}

const SAMPLE_BYTES = 64 * 1024;
const OTHER_SCRIPTS = ["GB18030", "Big5", "Shift_JIS", "EUC-JP", "EUC-KR", "windows-1251", "KOI8-R"];
/** Of 100. On a few words chardet rates every encoding lower than this. */
const LEAST_CONFIDENCE = 30;
const REPLACEMENT = "\uFFFD";

/** The one place where bytes become text. */
export function decode(bytes: Uint8Array): Result<Decoded, ReadProblem> {
  const marked = markedEncoding(bytes);
  const unicode = strictly(marked ?? "utf-8", bytes);
  if (unicode !== undefined) return tidied(unicode);

  const damaged = new TextDecoder(marked ?? "utf-8").decode(bytes);
  if (damaged.includes("\0")) return fail({ code: "unknownFormat" });
  if (marked ?? isMostlyIntact(damaged)) {
    const line = lineAt(damaged, damaged.indexOf(REPLACEMENT));
    return fail({ code: "badSyntax", line, detail: `It is not valid ${(marked ?? "utf-8").toUpperCase()}` });
  }
  for (const encoding of legacyEncodings(bytes)) {
    const text = strictly(encoding, bytes);
    if (text !== undefined) return tidied(text, encoding === "GB18030" ? "GBK" : encoding);
  }
  return fail({ code: "unknownFormat" });
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}

function tidied(raw: string, assumed?: string): Result<Decoded, ReadProblem> {
  const text = raw.replace(/^\uFEFF+/, "").replace(/\r\r?\n|\r/g, "\n");
  const zero = text.indexOf("\0");
  if (zero >= 0)
    return fail({
      code: "badSyntax",
      line: lineAt(text, zero),
      detail: "It has a zero byte, which text does not",
    });
  // DOS programs end a file with this character.
  return ok({ text: unfenced(text.endsWith("\x1A") ? text.slice(0, -1) : text), assumed });
}

/** Text that was copied from Markdown can come with its fence. An empty line in its place keeps the lines' numbers. */
function unfenced(text: string): string {
  const [opening] = /^```\w*(?=\n)/.exec(text) ?? [];
  return opening && text.trimEnd().endsWith("\n```") ? text.trimEnd().slice(opening.length, -3) : text;
}

function strictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    // Unless it streams, Node.js reads Windows-1252 as Latin-1, and loses the euro sign and curly quotes.
    const decoder = new TextDecoder(encoding, { fatal: true });
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** With no byte-order mark, UTF-16 shows in the zero half of each comma, digit and line end. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = (half: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === half).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) <= Math.max(1, 2 * Math.min(even, odd), sample.length / 100)) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** Text in a code page is valid UTF-8 only here and there, by chance. */
function isMostlyIntact(text: string): boolean {
  const foreign = text.match(/\P{ASCII}/gu) ?? [];
  return foreign.filter((character) => character === REPLACEMENT).length * 5 < foreign.length;
}

/** The likeliest first. */
function legacyEncodings(bytes: Uint8Array): string[] {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 1);
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  if (isLatin(sample)) return ["Windows-1252"];
  const likely = analyse(sample).filter(
    ({ name, confidence }) => OTHER_SCRIPTS.includes(name) && confidence >= LEAST_CONFIDENCE,
  );
  return [...likely.map(({ name }) => name), "GB18030", "Windows-1252"];
}

/** Accents and signs stand alone, or in twos inside a word. Other scripts come in longer runs. */
function isLatin(sample: Uint8Array): boolean {
  const shape = Array.from(sample, (byte) =>
    byte > 0x7f ? "#" : /[a-z]/i.test(String.fromCharCode(byte)) ? "a" : " ",
  ).join("");
  const accents = shape.match(/(?<!#)#(?!#)|(?<=a)##(?!#)|(?<!#)##(?=a)/g) ?? [];
  return 2 * accents.join("").length > shape.replace(/[^#]/g, "").length;
}
