import { en } from "zod/locales";
import type * as z from "zod/mini";
import { LIMITS } from "../domain/limits.ts";
import type { Refusal } from "../domain/mutations/refusal.ts";
import { fail, ok, type Result } from "../domain/result.ts";
import { parseSearch, type Search, type SearchProblem } from "../domain/search/parse.ts";
import { REFUSAL_WORDS } from "./refusal-words.ts";

/** Why something that a script asked for was not done. */
export interface Mistake {
  readonly reason: Refusal | "invalid";
  readonly detail: string;
  readonly field?: string;
  /** Where in a search, in UTF-16 units from 0. */
  readonly position?: number;
}

export function invalid(field: string, cause: string): Mistake {
  return { reason: "invalid", field, detail: `${field}: ${cause}.` };
}

/** Checks what a script sent, and names the first field at fault. */
export function readInput<Value>(schema: z.ZodMiniType<Value>, input: unknown): Result<Value, Mistake> {
  const parsed = schema.safeParse(input, { error: en().localeError });
  if (parsed.success) return ok(parsed.data);
  // A misspelt field also makes the right one go missing, and the misspelling is the better hint.
  const { issues } = parsed.error;
  const unknown = issues.find((issue) => issue.code === "unrecognized_keys");
  if (unknown)
    return fail(invalid([...unknown.path, unknown.keys[0]].join("."), "This is not a field that can be set"));
  const { path = [], message = "" } = issues[0] ?? {};
  return fail(
    path.length > 0 ? invalid(path.join("."), message) : { reason: "invalid", detail: `${message}.` },
  );
}

const FIELDS_AT_FAULT: Readonly<Partial<Record<Refusal, string>>> = {
  blankTitle: "title",
  titleTooLong: "title",
  notesTooLong: "notes",
  tooManyTags: "tags",
  tooDeep: "parentId",
  cycle: "parentId",
  notMember: "assigneeId",
  blankName: "name",
  nameTooLong: "name",
  blankComment: "text",
  commentTooLong: "text",
};

export function refused(reason: Refusal, field = FIELDS_AT_FAULT[reason]): Mistake {
  return { reason, field, detail: REFUSAL_WORDS[reason] };
}

export const SEARCH_WORDS: Readonly<Record<SearchProblem, string>> = {
  "too-long": `A search can have at most ${LIMITS.queryLength.toLocaleString("en")} characters`,
  "too-deep": `Brackets can go at most ${LIMITS.queryDepth} levels deep`,
  "unclosed-quote": "This quote is never closed",
  "unclosed-bracket": "This bracket is never closed",
  "unopened-bracket": "This bracket closes nothing",
  "missing-term": "Something to search for is missing",
  "missing-value": "This needs a value after it",
  "bad-comparison": "Only due and start can be compared with < or >",
  "bad-date": "A date is today, tomorrow, none, 2027-01-31 or +7d",
  "bad-priority": "A priority is high, medium, low or none",
  "bad-assignee": "An assignee is me or none",
  "bad-state": "After is: comes active, completed, overdue or repeating",
};

const LONGEST_QUOTE = 40;

export function readSearch(field: string, query: string): Result<Search, Mistake> {
  const search = parseSearch(query);
  if (search.ok) return search;
  const { problem, at, text } = search.error;
  const place = `at character ${at + 1}: ${text.slice(0, LONGEST_QUOTE)}`;
  return fail({ ...invalid(field, `${SEARCH_WORDS[problem]} (${place})`), position: at });
}
