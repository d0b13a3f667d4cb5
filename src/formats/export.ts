import { todayOf, type Here } from "../domain/dates/zone.ts";
import type { Id } from "../domain/model/id.ts";
import type { Rows } from "../domain/model/row-set.ts";
import { exportCsv } from "./csv/export.ts";
import { exportICalendar } from "./icalendar/export.ts";
import { exportJson } from "./json/export.ts";
import { exportTodoTxt } from "./todotxt/export.ts";

export const EXPORT_FORMATS = ["json", "ics", "csv", "todotxt"] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export interface ExportContext {
  readonly rows: Rows;
  readonly userId: Id;
  readonly here: Here;
}

export interface ExportedFile {
  readonly text: string;
  readonly fileName: string;
  readonly mediaType: string;
}

export function exportAll(format: ExportFormat, { rows, userId, here }: ExportContext): ExportedFile {
  const file = (extension: string, mediaType: string, text: string): ExportedFile => ({
    text,
    fileName: `tickmark-${todayOf(here)}.${extension}`,
    mediaType,
  });
  switch (format) {
    case "json":
      return file("json", "application/json", exportJson(rows, userId));
    case "ics":
      return file("ics", "text/calendar", exportICalendar(rows, here));
    case "csv":
      return file("csv", "text/csv", exportCsv(rows));
    case "todotxt":
      return file("txt", "text/plain", exportTodoTxt(rows, here));
  }
}
