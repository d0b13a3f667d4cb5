import type { Priority } from "../../domain/model/task.ts";
import { nameOf } from "./records.ts";

// How values are written in a cell, in both directions. The words in other languages are model-written.

/** A spreadsheet runs what begins like this. Leading apostrophes count, so that the guard can be taken off again. */
const FORMULA = /^'*[=+\-@\t\r\n]/;

export const COMMENT_SEPARATOR = "\n\n* * *\n\n";

export function guarded(cell: string): string {
  return FORMULA.test(cell) ? `'${cell}` : cell;
}

export function unguarded(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}

export function quoted(text: string): string {
  return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function writeTags(tags: readonly string[]): string {
  return tags.map(quoted).join(", ");
}

export function readTags(cell: string): string[] {
  return Array.from(
    cell.matchAll(/"([^"]*(?:""[^"]*)*)"(?=\s*(?:[,;]|$))|[^,;\s][^,;\n]*/g),
    ([whole, inner]) => (inner === undefined ? whole.trim() : inner.replaceAll('""', '"')),
  );
}

function vocabulary<Value>(...meanings: [Value, string][]): ReadonlyMap<string, Value> {
  return new Map(meanings.flatMap(([value, words]) => words.split(",").map((word) => [nameOf(word), value])));
}

const PRIORITIES = vocabulary<Priority>(
  ["high", "high, highest, urgent, critical, important, h, a, 1, p1, hoch, haute, alta, 高"],
  ["medium", "medium, med, m, b, 2, p2, mittel, moyenne, media, 中"],
  ["low", "low, lowest, l, c, 3, p3, niedrig, basse, baja, 低"],
  ["none", "none, no priority, normal, 0, 4, p4, normale, 无, 普通"],
);

export function readPriority(cell: string): Priority | undefined {
  return /^!{1,3}$/.test(cell)
    ? (["low", "medium", "high"] as const)[cell.length - 1]
    : PRIORITIES.get(nameOf(cell));
}

const FLAGS = vocabulary(
  [true, "true, yes, y, x, on, checked, wahr, ja, ein, vrai, oui, verdadero, sí, 是"],
  [false, "false, no, n, off, unchecked, falsch, nein, aus, faux, non, falso, 否"],
);

export function readFlag(cell: string): boolean | undefined {
  if (/^[✓✔☑✅]\uFE0F?$|^1([.,]0+)?$|^100([.,]0+)?\s?%?$/u.test(cell)) return true;
  return /^☐$|^0([.,]0+)?\s?%?$/.test(cell) ? false : FLAGS.get(nameOf(cell));
}

const STATES = vocabulary(
  [
    true,
    "done, complete, completed, finished, closed, resolved, erledigt, terminé, terminée, completada, hecho, 完成, 已完成",
  ],
  [
    false,
    "open, active, to do, not started, not done, pending, new, incomplete, needs action, offen, nicht begonnen, à faire, pendiente, 未开始, 未完成",
  ],
);

/** Undefined for a state that is neither, such as "In Progress". */
export function readDone(cell: string): boolean | undefined {
  return readFlag(cell) ?? STATES.get(nameOf(cell));
}
