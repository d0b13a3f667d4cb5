import type { DateOrder } from "../../domain/model/settings.ts";
import { fail, ok, type Result } from "../../domain/result.ts";
import type { Bundle, Importer, ImportFormat, Leftover, ReadContext, ReadProblem } from "../bundle.ts";
import { settleOrder } from "./dates.ts";
import { findHeader, headerAt, isFilled, nameOf, readSheet, type Header, type Sheet } from "./records.ts";

/** The cell under a header, given as `nameOf` spells it. */
export type CellNamed = (name: string) => string;

export interface AppRow {
  readonly line: number;
  readonly cell: CellNamed;
  /** The filled cells that are under none of the known headers. */
  readonly beyond: readonly Leftover[];
}

/** The CSV that one app writes. Its headers are given as `nameOf` spells them. */
export interface AppSheet {
  readonly format: ImportFormat;
  readonly isHeader: (names: readonly string[]) => boolean;
  readonly known: readonly string[];
  /** The headers over dates, each with its spelling for messages. */
  readonly dates: Readonly<Record<string, string>>;
  readonly read: (rows: readonly AppRow[], context: Required<ReadContext>) => Bundle;
}

export function importerFor(app: AppSheet): Importer {
  function headerOf(text: string): Header | undefined {
    const header = findHeader(text, (names) => Number(app.isHeader(names)));
    return header?.score ? header : undefined;
  }
  return {
    format: app.format,
    recognises: (text, json) => json === undefined && headerOf(text) !== undefined,
    read(text, _json, context) {
      const header = headerOf(text);
      const sheet = header ? readSheet(text, header) : fail({ code: "wrongFormat", value: app.format });
      if (!sheet.ok) return sheet;
      const rows = rowsOf(sheet.value, app.known);
      const order = orderIn(rows, app, context.dateOrder);
      return order.ok ? ok(app.read(rows, { ...context, dateOrder: order.value })) : order;
    },
  };
}

function rowsOf({ headers, records }: Sheet, known: readonly string[]): AppRow[] {
  const names = headers.map(nameOf);
  const positions = new Map(names.map((name, index) => [name, index]));
  const isKnown = names.map((name) => known.includes(name));
  return records.map(({ line, cells }) => ({
    line,
    cell: (name) => cells[positions.get(name) ?? -1]?.trim() ?? "",
    beyond: cells.flatMap((cell, index): Leftover[] =>
      isKnown[index] || !isFilled(cell) ? [] : [[headerAt(headers, index), cell]],
    ),
  }));
}

function orderIn(
  rows: readonly AppRow[],
  { dates }: AppSheet,
  chosen?: DateOrder,
): Result<DateOrder, ReadProblem> {
  const columns = Object.entries(dates);
  return settleOrder(
    rows.flatMap(({ line, cell }) => columns.map(([name, field]) => ({ line, field, value: cell(name) }))),
    chosen,
  );
}
