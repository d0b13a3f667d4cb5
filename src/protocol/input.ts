import { en } from "zod/locales";
import type * as z from "zod/mini";
import type { Refusal } from "../domain/mutations/refusal.ts";
import { fail, ok, type Result } from "../domain/result.ts";
import { parseSearch, type Search } from "../domain/search/parse.ts";
import { REFUSAL_WORDS, SEARCH_WORDS } from "./refusal-words.ts";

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

const LONGEST_QUOTE = 40;

export function readSearch(field: string, query: string): Result<Search, Mistake> {
  const search = parseSearch(query);
  if (search.ok) return search;
  const { problem, at, text } = search.error;
  const place = `at character ${at + 1}: ${text.slice(0, LONGEST_QUOTE)}`;
  return fail({ ...invalid(field, `${SEARCH_WORDS[problem]} (${place})`), position: at });
}
