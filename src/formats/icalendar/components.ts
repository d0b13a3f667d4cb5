import { fail, ok, type Result } from "../../domain/result.ts";
import type { ReadProblem } from "../bundle.ts";
import { readProperty, type Line, type Property } from "./lines.ts";

export interface Component {
  readonly name: string;
  /** Where its BEGIN is in the file. */
  readonly lineNumber: number;
  readonly properties: (Property & { readonly lineNumber: number })[];
  readonly components: Component[];
}

const MAX_DEPTH = 10;

/** Every VCALENDAR of a text. Any line ends will do, and so will blank lines. */
export function readCalendars(text: string): Result<Component[], ReadProblem> {
  const calendars: Component[] = [];
  const open: Component[] = [];
  for (const { line, lineNumber } of unfold(text)) {
    const problem = (detail: string): Result<never, ReadProblem> =>
      fail({ code: "badSyntax", line: lineNumber, value: line.slice(0, 80), detail });
    const property = readProperty(line);
    if (!property) return problem("Expected NAME:value");
    const holder = open.at(-1);
    const isBegin = property.name === "BEGIN";
    const name = isBegin || property.name === "END" ? property.value.trim().toUpperCase() : undefined;
    if (!holder && !(isBegin && name === "VCALENDAR")) return problem("Expected BEGIN:VCALENDAR");

    if (name === undefined) holder?.properties.push(Object.assign(property, { lineNumber }));
    else if (isBegin) {
      if (open.length === MAX_DEPTH) return problem("Components are nested too deeply");
      const component = { name, lineNumber, properties: [], components: [] };
      (holder?.components ?? calendars).push(component);
      open.push(component);
    } else if (open.pop()?.name !== name) return problem(`Expected END:${holder?.name}`);
  }
  const unended = open.at(-1);
  if (unended)
    return fail({ code: "badSyntax", line: unended.lineNumber, detail: `BEGIN:${unended.name} has no END` });
  return calendars.length > 0 ? ok(calendars) : fail({ code: "empty" });
}

function* unfold(text: string): Generator<{ line: Line; lineNumber: number }> {
  let [line, lineNumber] = ["", 0];
  for (const [index, piece] of text
    .replace(/^\uFEFF/, "")
    .split(/\r\n?|\n/)
    .entries()) {
    if (line !== "" && /^[ \t]/.test(piece)) line += piece.slice(1);
    else if (piece.trim() !== "") {
      if (line !== "") yield { line, lineNumber };
      [line, lineNumber] = [piece.trimStart(), index + 1];
    }
  }
  if (line !== "") yield { line, lineNumber };
}

export function linesOf({ name, properties, components }: Component): Line[] {
  return [
    `BEGIN:${name}`,
    ...properties.map(({ line }) => line),
    ...components.flatMap(linesOf),
    `END:${name}`,
  ];
}
