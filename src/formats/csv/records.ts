import { CsvError, parse } from "csv-parse/browser/esm/sync";
import { fail, ok, type Result } from "../../domain/result.ts";
import { fold } from "../../domain/search/fold.ts";
import type { ReadProblem } from "../bundle.ts";

export interface CsvRecord {
  /** The line that it begins on. */
  readonly line: number;
  readonly cells: readonly string[];
}

export interface Header extends CsvRecord {
  readonly delimiter: string;
  readonly score: number;
}

export interface Sheet {
  readonly headers: readonly string[];
  /** How many rows with something in them stand above the header. */
  readonly preamble: number;
  /** Those below the header, less the empty ones and repeats of the header. */
  readonly records: readonly CsvRecord[];
}

const DELIMITERS = [",", ";", "\t", "|"];
const HEAD = { characters: 32 * 1024, records: 30 };

/** A header or a keyword, less all that people spell differently: case, accents, spaces and punctuation. */
export function nameOf(text: string): string {
  return fold(text).replace(/[^\p{L}\p{N}%]/gu, "");
}

export function isFilled(cell: string): boolean {
  return cell.trim() !== "";
}

/** Of the first records, split in each likely way, the one whose names score best, and then the widest. */
export function findHeader(text: string, scoreOf: (names: readonly string[]) => number): Header | undefined {
  const head = text.slice(0, HEAD.characters);
  const candidates = DELIMITERS.flatMap((delimiter) =>
    split(head, delimiter, { relax_quotes: true, to: HEAD.records }).records.map((record) => ({
      ...record,
      delimiter,
      score: scoreOf(record.cells.map(nameOf)),
    })),
  );
  // A row of tasks can be wider than its header by a stray delimiter, so only a first row wins by its width.
  const widthOf = ({ cells }: CsvRecord): number => cells.filter(isFilled).length;
  const isWide = (record: CsvRecord): number => Number(widthOf(record) > 1);
  return candidates
    .filter((record) => widthOf(record) > 0)
    .sort(
      (a, b) => b.score - a.score || isWide(b) - isWide(a) || a.line - b.line || widthOf(b) - widthOf(a),
    )[0];
}

export function readSheet(text: string, header: Header): Result<Sheet, ReadProblem> {
  const strict = split(text, header.delimiter, {});
  // A quote inside a bare cell, as in 5" nails, is harmless. Other stray quotes would swallow rows.
  const { records, error, line } =
    strict.error?.code === "INVALID_OPENING_QUOTE"
      ? split(text, header.delimiter, { relax_quotes: true })
      : strict;
  if (error) return fail({ code: "badSyntax", line, detail: "A quoted cell is not closed properly" });

  const filled = records.filter(({ cells }) => cells.some(isFilled));
  const isHeader = ({ cells }: CsvRecord): boolean =>
    cells.length > 1 && cells.every((cell, index) => cell === header.cells[index]);
  return ok({
    headers: header.cells.map((cell) => cell.trim()),
    preamble: filled.filter((record) => record.line < header.line && !/^sep=/i.test(record.cells[0] ?? ""))
      .length,
    records: filled.filter((record) => record.line > header.line && !isHeader(record)),
  });
}

export function headerAt(headers: readonly string[], index: number): string {
  return headers[index] || `Column ${index + 1}`;
}

/** Gives the records before the first fault too, and the line of the record that has it. */
function split(
  text: string,
  delimiter: string,
  options: { relax_quotes?: boolean; to?: number },
): { records: CsvRecord[]; line: number; error?: CsvError } {
  const records: CsvRecord[] = [];
  let line = 1;
  const keep = (cells: string[]): null => {
    records.push({ line, cells });
    line += cells.join("").split("\n").length;
    return null;
  };
  try {
    // The parser would encode text itself, by way of an array with a number for each byte.
    parse(new TextEncoder().encode(text), {
      ...options,
      delimiter,
      record_delimiter: "\n",
      trim: true,
      relax_column_count: true,
      on_record: keep,
    });
    return { records, line };
  } catch (error) {
    if (error instanceof CsvError) return { records, line, error };
    throw error;
  }
}
