import type { Here } from "../domain/dates/zone.ts";
import type { DateOrder } from "../domain/model/settings.ts";
import { fail, ok, type Result } from "../domain/result.ts";
import { isZip, unpack, type ImportFile } from "./archive.ts";
import type { Bundle, Importer, ImportFormat, ReadProblem } from "./bundle.ts";
import type { ColumnMapping, Table } from "./csv/columns.ts";
import { isSpreadsheet, readSpreadsheet } from "./csv/spreadsheet.ts";
import { decode } from "./decode.ts";
import { googleTasks } from "./google-tasks.ts";
import { iCalendar } from "./icalendar/import.ts";
import { tickmarkJson } from "./json/import.ts";
import { parseJson } from "./json/syntax.ts";
import { MAX_IMPORT_BYTES } from "./limits.ts";
import { Tally } from "./tally.ts";
import { tasksOrg } from "./tasks-org.ts";
import { taskwarrior } from "./taskwarrior.ts";
import { tickTick } from "./ticktick.ts";
import { todoist } from "./todoist.ts";
import { todoTxt } from "./todotxt/import.ts";

export type { ColumnMapping, ImportFile, Table };

export interface ReadOptions {
  readonly here: Here;
  readonly format?: ImportFormat;
  readonly dateOrder?: DateOrder;
  readonly columns?: ColumnMapping;
}

export interface Reading {
  readonly format: ImportFormat;
  readonly bundle: Bundle;
  /** For a spreadsheet, how its columns were taken. */
  readonly table?: Table;
}

export type ReadFailure = ReadProblem & { readonly table?: Table };

/** The formats that a file is plainly in, or not. A spreadsheet or a todo.txt can look like almost anything. */
const DISTINCT: readonly Importer[] = [
  tickmarkJson,
  googleTasks,
  tasksOrg,
  taskwarrior,
  iCalendar,
  todoist,
  tickTick,
];
const JSON_FORMATS: readonly ImportFormat[] = ["json", "google-tasks", "tasks-org", "taskwarrior"];

/** A file as text, and the format that it seems to be in. */
interface Source {
  readonly name: string;
  readonly text: string;
  readonly assumed?: string;
  readonly json: Result<unknown, ReadProblem>;
  readonly format?: ImportFormat;
}

/** Turns a file of any format into a bundle. It changes nothing. */
export function readImport(file: ImportFile, options: ReadOptions): Result<Reading, ReadFailure> {
  if (file.bytes.length > MAX_IMPORT_BYTES) return fail({ code: "tooLarge" });
  if (isZip(file.bytes)) return readArchive(file, options);
  const source = open(file);
  return source.ok ? readSource(source.value, options) : source;
}

function open({ name, bytes }: ImportFile): Result<Source, ReadProblem> {
  const decoded = decode(bytes);
  if (!decoded.ok) return decoded;
  const { text } = decoded.value;
  if (text.trim() === "") return fail({ code: "empty" });
  const json = parseJson(text);
  return ok({ ...decoded.value, name, json, format: formatOf(name, text, json) });
}

function formatOf(name: string, text: string, json: Source["json"]): ImportFormat | undefined {
  const value = json.ok ? json.value : undefined;
  const distinct = DISTINCT.find((importer) => importer.recognises(text, value));
  if (distinct) return distinct.format;
  if (!json.ok || value !== undefined || /^\s*(<[!?a-z]|%PDF-)/i.test(text)) return undefined;
  if (isSpreadsheet(text, name)) return "csv";
  if (todoTxt.recognises(text, value)) return "todotxt";
  return /^.*[,;\t]/.test(text) ? "csv" : undefined;
}

function readSource(source: Source, options: ReadOptions): Result<Reading, ReadFailure> {
  const format = options.format ?? source.format;
  const { name, text, json, assumed } = source;
  const needsJson = source.format === undefined && (format === undefined || JSON_FORMATS.includes(format));
  if (needsJson && !json.ok) return json;
  if (format === undefined) return fail({ code: "unknownFormat" });
  if (format !== source.format && isDistinct(format)) return fail({ code: "wrongFormat", value: format });

  const context = { fileName: name, here: options.here, dateOrder: options.dateOrder };
  const finish = (bundle: Bundle, table?: Table): Result<Reading, never> => {
    const tally = new Tally(bundle.notices);
    if (assumed) tally.add("encodingAssumed", assumed);
    return ok({ format, bundle: { ...bundle, notices: tally.notices }, ...(table && { table }) });
  };
  if (format === "csv") {
    const sheet = readSpreadsheet(text, context, options.columns);
    return sheet.ok ? finish(sheet.value.bundle, sheet.value.table) : sheet;
  }
  const importer = DISTINCT.find((each) => each.format === format) ?? todoTxt;
  const bundle = importer.read(text, json.ok ? json.value : undefined, context);
  return bundle.ok ? finish(bundle.value) : bundle;
}

function isDistinct(format: ImportFormat | undefined): boolean {
  return DISTINCT.some((importer) => importer.format === format);
}

/** Reads the files that are in the archive's main format, and reports the others. */
function readArchive(archive: ImportFile, options: ReadOptions): Result<Reading, ReadFailure> {
  const files = unpack(archive.bytes);
  if (!files.ok) return files;
  const opened = files.value.map((file) => ({ name: file.name, source: open(file) }));
  const formats = opened.map(({ source }) => (source.ok ? source.value.format : undefined));
  const format = options.format ?? formats.find(isDistinct) ?? formats.find(Boolean);

  const readings: [string, Reading][] = [];
  const tally = new Tally();
  for (const [index, { name, source }] of opened.entries()) {
    const isWanted =
      format !== undefined && formats[index] === format && (format !== "json" || readings.length === 0);
    // A file that is damaged may well be one of those wanted, and an import is all or nothing.
    const syntax = source.ok ? (formats[index] ? source : source.value.json) : source;
    if (!syntax.ok && syntax.error.code === "badSyntax") return fail({ ...syntax.error, file: name });
    if (!source.ok || !isWanted) {
      tally.add("notTasks", name);
      continue;
    }
    const reading = readSource({ ...source.value, name: `${archive.name}/${name}` }, options);
    if (!reading.ok) return fail({ ...reading.error, file: name });
    readings.push([name, reading.value]);
  }
  const [, first] = readings[0] ?? [];
  if (!first)
    return fail(options.format ? { code: "wrongFormat", value: format } : { code: "unknownFormat" });
  return ok({ ...first, bundle: joined(readings, tally) });
}

/** One bundle, in which each file's tasks keep their own list and their own keys. */
function joined(readings: readonly [string, Reading][], skipped: Tally): Bundle {
  const bundles = readings.map(([, { bundle }]) => bundle);
  const tasks = readings.flatMap(([file, { bundle }]) => {
    const local = new Set(bundle.tasks.filter((task) => !task.keyIsStable).map(({ key }) => key));
    const within = (key: string): string => (local.has(key) ? `${file} ${key}` : key);
    return bundle.tasks.map((task) => ({
      ...task,
      key: within(task.key),
      parentKey: task.parentKey && within(task.parentKey),
      list: task.list ?? bundle.defaultList,
    }));
  });
  return {
    tasks,
    lists: bundles.flatMap(({ lists }) => lists),
    notices: new Tally([...bundles.flatMap(({ notices }) => notices), ...skipped.notices]).notices,
    account: bundles[0]?.account,
  };
}
