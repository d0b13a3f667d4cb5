import { validate as isUuid } from "uuid";
import { fail, ok, type Result } from "../../domain/result.ts";
import type { Bundle, ImportedTask, ReadContext, ReadProblem } from "../bundle.ts";
import { remembering } from "../remembering.ts";
import { Tally } from "../tally.ts";
import { unguarded } from "./cells.ts";
import { guessColumns, type ColumnMapping, type ColumnRole, type Table } from "./columns.ts";
import { settleOrder } from "./dates.ts";
import { findHeader, headerAt, isFilled, nameOf, readSheet, type Sheet } from "./records.ts";
import { taskReader, type Cell, type DateReader } from "./spreadsheet-task.ts";
import { readWrittenDate } from "./written-date.ts";

interface SheetRow {
  readonly line: number;
  readonly cells: readonly Cell[];
}

const DATED: readonly ColumnRole[] = ["due", "start", "reminders", "status", "completedAt", "createdAt"];
/** Outlook writes "None", or the first day of the year 4501, where there is no date. */
const NO_DATE = /^(none|n\/a|null|-|0?1[/.]0?1[/.]4501)$/i;
/** Outlook fills these in for every task. Their usual values say nothing. */
const OUTLOOK_FILLERS = ["totalwork", "actualwork", "private", "sensitivity"];
const USUAL = /^(0|false|normal)$/i;

function scoreOf(names: readonly string[]): number {
  return guessColumns(names).filter((role) => role !== "leftover").length;
}

/** Any lines of text are a table of one column, so it takes a telling header or file name. */
export function isSpreadsheet(text: string, fileName: string): boolean {
  if (/\.[ct]sv$/i.test(fileName)) return true;
  const header = findHeader(text, scoreOf);
  if (!header || !guessColumns(header.cells.map(nameOf)).includes("title")) return false;
  return (
    header.score > 1 ||
    (text
      .split("\n", header.line - 1)
      .join("")
      .trim() === "" &&
      (header.cells.length > 1 || /^title$/i.test(header.cells.join())))
  );
}

export function readSpreadsheet(
  text: string,
  { here, dateOrder }: ReadContext,
  chosen?: ColumnMapping,
): Result<{ bundle: Bundle; table: Table }, ReadProblem & { table?: Table }> {
  const header = findHeader(text, scoreOf);
  if (!header)
    return fail(
      /^[\s,;|]*$/.test(text)
        ? { code: "empty" }
        : { code: "badSyntax", line: 1, detail: "A quoted cell is not closed properly" },
    );
  const sheet = readSheet(text, header);
  if (!sheet.ok) return sheet;
  const table = tableOf(sheet.value, chosen);
  if (!table.columns.includes("title")) return fail({ code: "noTitleColumn", line: header.line, table });

  const rows = rowsOf(sheet.value, table.columns);
  const dates = rows.flatMap(({ line, cells }) =>
    cells
      .filter(({ role }) => DATED.includes(role))
      .map(({ header: field, value }) => ({ line, field, value: value.trim() })),
  );
  const order = settleOrder(dates, dateOrder);
  if (!order.ok) return fail({ ...order.error, table });

  const tally = new Tally();
  tally.add("notTasks", "rows above the header", sheet.value.preamble);
  const dateIn = remembering((text) => readWrittenDate(text, order.value));
  const taskOf = taskReader({ here, dateOrder: order.value }, dateIn, tally);
  const tasks = linksOf(rows).map(({ row, key, keyIsStable, parentKey }): ImportedTask => {
    const content = row.cells.filter(({ role }) => role !== "id" && role !== "parent");
    return {
      key,
      keyIsStable,
      parentKey,
      ...taskOf(content),
      fingerprint: JSON.stringify(content.map((cell) => gistOf(cell, dateIn)).sort()),
    };
  });
  return ok({ table, bundle: { tasks, lists: [], notices: tally.notices } });
}

/** What stays of a cell when a spreadsheet program saves it again in its own spelling. */
function gistOf({ role, value }: Cell, dateIn: DateReader): string {
  const date = DATED.includes(role) ? dateIn(value) : undefined;
  return date ? (date.instant ?? `${date.day} ${date.time ?? "00:00"}`) : value.trim().toLowerCase();
}

function tableOf({ headers, records }: Sheet, chosen?: ColumnMapping): Table {
  const columns = chosen ?? guessColumns(headers.map(nameOf));
  const example = headers.map(() => "");
  for (const { cells } of records)
    for (const [index, cell] of cells.entries())
      if (example[index] === "" && isFilled(cell)) example[index] = cell;
  return {
    headers: headers.map((_, index) => headerAt(headers, index)),
    example,
    columns: headers.map((_, index) => columns[index] ?? "leftover"),
  };
}

/** Each row with only the cells that say something. */
function rowsOf({ headers, records }: Sheet, columns: ColumnMapping): SheetRow[] {
  const isFiller = headers.map((header) => OUTLOOK_FILLERS.includes(nameOf(header)));
  return records.map(({ line, cells }) => ({
    line,
    cells: cells
      .map((value, index) => {
        const role = columns[index] ?? "leftover";
        const isBlank =
          !isFilled(value) ||
          (DATED.includes(role) && NO_DATE.test(value)) ||
          (isFiller[index] && USUAL.test(value));
        return role === "skip" || isBlank
          ? undefined
          : { role, header: headerAt(headers, index), value: unguarded(value) };
      })
      .filter((cell) => cell !== undefined),
  }));
}

/** A parent is named by its id or by its title: the nearest such title above, or else the first below. */
function linksOf(
  rows: readonly SheetRow[],
): (Pick<ImportedTask, "key" | "keyIsStable" | "parentKey"> & { row: SheetRow })[] {
  const ids = new Set<string>();
  const keyed = rows.map((row) => {
    const { line, cells } = row;
    const [id, title, parent] = (["id", "title", "parent"] as const).map((role) =>
      cells.find((cell) => cell.role === role)?.value.trim(),
    );
    const key = id === undefined || ids.has(id) ? `line ${line}` : id;
    ids.add(key);
    return { row, key, title, parent };
  });
  const byTitle = new Map(keyed.toReversed().map(({ title, key }) => [title, key]));
  return keyed.map(({ row, key, title, parent }) => {
    const parentKey = parent === undefined || ids.has(parent) ? parent : (byTitle.get(parent) ?? parent);
    byTitle.set(title, key);
    // Every spreadsheet has a row 1. Only a UUID names the same task in another file.
    return { row, key, keyIsStable: isUuid(key), parentKey };
  });
}
