import { LIMITS } from "../domain/limits.ts";
import type { Refusal } from "../domain/mutations/refusal.ts";
import type { SearchProblem } from "../domain/search/parse.ts";

const number = (value: number): string => value.toLocaleString("en");

/** Why a change was refused, in the same English for the app, the command line, the API and the library. */
export const REFUSAL_WORDS: Readonly<Record<Refusal, string>> = {
  notFound: "It is gone, or no longer shared with you.",
  readOnly: "You can see this list, but not change it.",
  ownerOnly: "Only the list's owner can do that.",
  authorOnly: "Only the person who wrote a comment can change it.",
  ownerStays: "A list needs its owner. Hand it over to someone else first.",
  notMember: "That person is not a member of this list.",
  noSuchPerson: "That person has no account on this server.",
  blankComment: "A comment needs some text.",
  commentTooLong: `A comment can have at most ${number(LIMITS.notesLength)} characters.`,
  idTaken: "It already exists.",
  blankTitle: "A task needs a title.",
  titleTooLong: `A title can have at most ${number(LIMITS.titleLength)} characters.`,
  notesTooLong: `Notes can have at most ${number(LIMITS.notesLength)} characters.`,
  blankName: "It needs a name.",
  nameTooLong: `A name can have at most ${LIMITS.nameLength} characters.`,
  tooManyTags: `A task can have at most ${LIMITS.tagsPerTask} tags.`,
  tooDeep: `Subtasks can go at most ${LIMITS.subtaskDepth} levels deep.`,
  cycle: "A task can't go inside one of its own subtasks.",
  inboxIsFixed: "The Inbox can't be changed or deleted.",
  queryTooLarge: `A search can have at most ${LIMITS.queryLength.toLocaleString("en")} characters, and ${LIMITS.queryDepth} levels of brackets.`,
  overtaken: "That has been changed since, so it stays.",
  malformed: "The server didn't understand this change. It may be older than the app.",
};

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
