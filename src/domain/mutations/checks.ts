import { isLongerThan, LIMITS } from "../limits.ts";
import type { Row } from "../model/row.ts";
import type { TaskContent } from "../model/task.ts";
import { parseSearch } from "../search/parse.ts";
import type { Verdict } from "./refusal.ts";

/** Every row that a mutation writes passes here, so an invalid one cannot be stored. */
export function checkRow(row: Row): Verdict {
  if (row.kind === "task") return checkContent(row);
  if (row.kind === "filter" && isOverLimit(row.query)) return "queryTooLarge";
  if (row.kind === "comment") return checkComment(row.text);
  return "name" in row ? checkName(row.name) : undefined;
}

function checkContent({ title, notes, tags }: TaskContent): Verdict {
  if (title.trim() === "") return "blankTitle";
  if (isLongerThan(title, LIMITS.titleLength)) return "titleTooLong";
  if (isLongerThan(notes, LIMITS.notesLength)) return "notesTooLong";
  if (tags.length > LIMITS.tagsPerTask) return "tooManyTags";
  return tags.map(checkName).find(Boolean);
}

/** A search with any other mistake can be saved: a newer device may know words that this one does not. */
function isOverLimit(query: string): boolean {
  const search = parseSearch(query);
  return !search.ok && ["too-long", "too-deep"].includes(search.error.problem);
}

function checkComment(text: string): Verdict {
  if (text.trim() === "") return "blankComment";
  return isLongerThan(text, LIMITS.notesLength) ? "commentTooLong" : undefined;
}

function checkName(name: string): Verdict {
  if (name.trim() === "") return "blankName";
  return isLongerThan(name, LIMITS.nameLength) ? "nameTooLong" : undefined;
}
