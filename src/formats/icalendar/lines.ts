// The content lines of RFC 5545, section 3.1. They are kept as text, not as typed values, because what Tickmark
// does not know has to go back as it came.

/** One unfolded line, such as `DUE;VALUE=DATE:20270314`. */
export type Line = string;

export interface Property {
  /** In capitals, as are the names of its parameters. */
  readonly name: string;
  /** Each value as it was written, with its quotes. */
  readonly parameters: Readonly<Record<string, string>>;
  readonly value: string;
  readonly line: Line;
}

const HEAD = /^([\w.-]+)((?:;[\w-]+=[^";:]*(?:"[^"]*"[^";:]*)*)*):/;
const PARAMETER = /;([\w-]+)=([^";:]*(?:"[^"]*"[^";:]*)*)/g;
/** Most lines have none, and a large file has a million lines. */
const NO_PARAMETERS = {};

export function readProperty(line: Line): Property | undefined {
  const [head, name, written] = HEAD.exec(line) ?? [];
  if (head === undefined || name === undefined) return undefined;
  const parameters = written ? parametersIn(written) : NO_PARAMETERS;
  return { name: name.toUpperCase(), parameters, value: line.slice(head.length), line };
}

function parametersIn(written: string): Property["parameters"] {
  const parameters: Record<string, string> = {};
  for (const [, key = "", value = ""] of written.matchAll(PARAMETER)) parameters[key.toUpperCase()] = value;
  return parameters;
}

export function parameterOf(property: Property, name: string): string | undefined {
  return property.parameters[name]?.replaceAll('"', "");
}

export function named(properties: readonly Property[], name: string): Property | undefined {
  return properties.find((property) => property.name === name);
}

export function valueOf(properties: readonly Property[], name: string): string {
  return named(properties, name)?.value.trim() ?? "";
}

export function readText(value = ""): string {
  return value.replace(/\\([\\;,:nN])/g, (_, escaped: string) => (/n/i.test(escaped) ? "\n" : escaped));
}

export function readTexts(value: string): string[] {
  return (value.match(/(?:\\.?|[^\\,]+)+/g) ?? []).map((each) => readText(each));
}

/** Text can hold no control character but a tab and an escaped line end. */
export function writeText(text: string): string {
  return text
    .replace(/[\\;,]/g, "\\$&")
    .replace(/\r\n?|\n/g, "\\n")
    .replace(/[^\P{Cc}\t]/gu, "");
}

const MAX_OCTETS = 75;

export function writeLines(lines: readonly Line[]): string {
  let text = "";
  for (const line of lines)
    text += `${line.length <= MAX_OCTETS && !/[\u0080-\uffff]/.test(line) ? line : fold(line)}\r\n`;
  return text;
}

/** Counts octets of UTF-8, and never breaks inside a character. */
function fold(line: Line): string {
  let [folded, from, octets] = ["", 0, 0];
  for (let index = 0; index < line.length; index++) {
    const code = line.codePointAt(index) ?? 0;
    const size = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    if (octets + size > MAX_OCTETS)
      [folded, from, octets] = [`${folded}${line.slice(from, index)}\r\n `, index, 1];
    octets += size;
    if (size === 4) index++;
  }
  return folded + line.slice(from);
}
