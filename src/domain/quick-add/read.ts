import { PRIORITIES, type Task } from "../model/task.ts";
import { fold } from "../search/fold.ts";
import { TAKEN, type DateContext, type Phrase, type Span } from "./language.ts";
import { LANGUAGES } from "./languages.ts";
import { masked, piecesAround, withoutLiterals } from "./masking.ts";
import { scheduleOf } from "./schedule.ts";
import { signsIn, type Names } from "./signs.ts";

export interface QuickAddContext extends DateContext, Names {
  /** The text of each match that the person has turned back into text. */
  readonly ignored?: readonly string[];
}

export interface Match extends Span {
  readonly kind: "list" | "tag" | "priority" | "date" | "repeat";
  readonly text: string;
}

export interface QuickAdd {
  readonly title: string;
  readonly fields: Partial<Pick<Task, "listId" | "tags" | "priority" | "due" | "repeat">>;
  /** In order, and not overlapping. */
  readonly matches: readonly Match[];
}

/** What one kind of reading found, and where. */
interface Finding {
  readonly fields: QuickAdd["fields"];
  readonly spans: readonly Omit<Match, "text">[];
}

const NOTHING: Finding = { fields: {}, spans: [] };
const PRIORITY = /(?<!\S)p[123](?!\S)/gi;
/** A `#word` that names no list stays in the title, but is no reason to doubt a date beside it. */
const UNKNOWN_LIST = /(?<!\S)[#＃]\p{L}[\p{L}\p{M}\p{N}_-]*/gu;

/** Splits what was typed into a title and fields. When in doubt it is title. */
export function readQuickAdd(text: string, context: QuickAddContext): QuickAdd {
  const readable = withoutLiterals(text, context.ignored);
  const names = findNames(readable, context);
  const withoutNames = masked(readable, names.spans, TAKEN).replace(UNKNOWN_LIST, (word) =>
    TAKEN.repeat(word.length),
  );
  const schedule = findSchedule(withoutNames.replace(PRIORITY, TAKEN.repeat(2)), context);
  const priority = findPriority(masked(withoutNames, schedule.spans, TAKEN));

  const matches = [...names.spans, ...schedule.spans, ...priority.spans]
    .map(({ kind, start, end }) => ({ kind, start, end, text: text.slice(start, end) }))
    .sort((a, b) => a.start - b.start);
  const title = titleOf(piecesAround(text, matches));
  if (/^[\p{P}\s]*$/u.test(title)) return { title: text.trim(), fields: {}, matches: [] };
  return { title, fields: { ...names.fields, ...schedule.fields, ...priority.fields }, matches };
}

/** Every tag, and the last list. */
function findNames(text: string, names: Names): Finding {
  const signs = signsIn(text, names);
  const list = signs.findLast(({ kind }) => kind === "list");
  const tags = new Map<string, string>();
  for (const { kind, value } of signs)
    if (kind === "tag" && !tags.has(fold(value))) tags.set(fold(value), value);
  return {
    fields: { ...(list && { listId: list.value }), ...(tags.size > 0 && { tags: [...tags.values()] }) },
    spans: signs.filter((sign) => sign.kind === "tag" || sign === list),
  };
}

/** The last phrase and, if that gives only a day or only a time, the last that gives only the other. */
function findSchedule(text: string, context: DateContext): Finding {
  const phrases = LANGUAGES.map((language) => language.phrasesIn(text, context)).find(
    ({ length }) => length > 0,
  );
  const last = phrases?.at(-1);
  if (!phrases || !last) return NOTHING;
  const other = phrases.findLast(
    (phrase) => hasDay(phrase) !== hasDay(last) && hasTime(phrase) !== hasTime(last),
  );
  const used = other ? [other, last] : [last];
  const schedule = scheduleOf(
    { ...used.find(hasDay)?.when, time: used.find(hasTime)?.when.time },
    context.here,
  );
  if (!schedule) return NOTHING;
  return {
    fields: schedule,
    spans: used.map(({ start, end, when }) => ({ kind: when.recurrence ? "repeat" : "date", start, end })),
  };
}

function hasDay({ when }: Phrase): boolean {
  return when.day !== undefined || when.recurrence !== undefined;
}

function hasTime({ when }: Phrase): boolean {
  return when.time !== undefined;
}

/** Inside the title, as in "Fix p1 bug", it is a word. So is "P2", unless it follows another match. */
function findPriority(text: string): Finding {
  const title = text.replace(PRIORITY, "  ").replaceAll(TAKEN, " ");
  const [titleStart, titleEnd] = [title.length - title.trimStart().length, title.trimEnd().length];
  const found = [...text.matchAll(PRIORITY)].findLast(
    ({ 0: typed, index }) =>
      (index < titleStart || index >= titleEnd) && (typed.startsWith("p") || text[index - 2] === TAKEN),
  );
  if (!found) return NOTHING;
  return {
    fields: { priority: PRIORITIES[Number(found[0].slice(1)) - 1] },
    spans: [{ kind: "priority", start: found.index, end: found.index + found[0].length }],
  };
}

/** Closes the gaps that reading left, and drops the commas and dashes that only set a match apart. */
function titleOf(pieces: readonly string[]): string {
  return pieces
    .map((piece, index) =>
      (index === pieces.length - 1 ? piece : piece.trimEnd().replace(/(?:[,，]|\s[-–—])$/, "")).trim(),
    )
    .filter((piece) => piece !== "")
    .map((piece, index, kept) => {
      if (index > 0) return needsSpace(kept[index - 1] ?? "", piece) ? ` ${piece}` : piece;
      return pieces[0]?.trim() === "" ? piece.replace(/^(?:[,:–—-]\s+|[，：]\s*)/, "") : piece;
    })
    .join("");
}

/** None goes before punctuation, or between Chinese words. */
function needsSpace(before: string, after: string): boolean {
  if (/^(?:[,.;:!?](?!\S)|[，。；：！？])/.test(after)) return false;
  return !(/\p{sc=Han}$/u.test(before) && /^\p{sc=Han}/u.test(after));
}
