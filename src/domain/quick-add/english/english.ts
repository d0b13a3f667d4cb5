import { todayOf } from "../../dates/zone.ts";
import { TAKEN, type DateContext, type Language, type Phrase, type When } from "../language.ts";
import { readPhrase } from "./phrase.ts";
import type { Reading, Setting } from "./reading.ts";
import {
  CARRIES_ON,
  JOINS_DATES,
  LEADS_TO_AN_OBJECT,
  MAKES_A_SUBJECT,
  NEEDS_AN_OBJECT,
  OPENS_A_TASK,
  TAKES_BY,
} from "./vocabulary.ts";
import { Cursor, wordsOf, type Word } from "./words.ts";

export const english: Language = { phrasesIn, readWhole };

function readWhole(text: string, context: DateContext): When | undefined {
  const words = new Cursor(wordsOf(text));
  const reading = readPhrase(words, { ...context, today: todayOf(context.here), isGenerous: true });
  words.take(".");
  return words.next ? undefined : reading;
}

/** Words that read as a date, from `first` up to but not including `next`. They may yet be title. */
interface Candidate {
  readonly first: number;
  readonly next: number;
  readonly reading: Reading;
}

function phrasesIn(title: string, context: DateContext): Phrase[] {
  const words = wordsOf(title);
  const today = todayOf(context.here);
  const candidates = candidatesIn(words, { ...context, today, isGenerous: false });
  return candidates
    .filter(
      (candidate, index) =>
        // Nobody sets a new task for a day that has gone.
        (candidate.reading.day ?? today) >= today &&
        isBeyondDoubt(candidate, words) &&
        standsApart(candidate, words) &&
        !areJoined(candidates[index - 1], candidate, words) &&
        !areJoined(candidate, candidates[index + 1], words),
    )
    .map(({ first, next, reading }) => ({
      start: (words[first] as Word).start,
      end: (words[next - 1] as Word).end,
      when: reading,
    }));
}

/** They never overlap, so the "at 3pm" of "move it to Friday at 3pm" stands or falls with its day. */
function candidatesIn(words: readonly Word[], setting: Setting): Candidate[] {
  const candidates: Candidate[] = [];
  for (let first = 0; first < words.length;) {
    const cursor = new Cursor(words, first);
    const reading = belongsToVerb(words, first) ? undefined : readPhrase(cursor, setting);
    if (reading) candidates.push({ first, next: cursor.position, reading });
    first = reading ? cursor.position : first + 1;
  }
  return candidates;
}

/** The "by" of "Stop by tomorrow", or the "this" of "Fix this Sunday". */
function belongsToVerb(words: readonly Word[], index: number): boolean {
  const [word, before] = [words[index]?.text, words[index - 1]?.text ?? ""];
  if (word === "by") return TAKES_BY.has(before);
  const opensAt = (at: number): boolean => isEdge(words[at - 1]) || words[at - 1]?.text === "please";
  const wantsObject = LEADS_TO_AN_OBJECT.has(before)
    ? opensAt(index - 2)
    : NEEDS_AN_OBJECT.has(before) && opensAt(index - 1);
  return word === "this" && wantsObject;
}

function isBeyondDoubt({ next, reading }: Candidate, words: readonly Word[]): boolean {
  if (reading.doubt !== "may-be-a-name") return reading.doubt === "none";
  // A title's first word has a capital anyway.
  const followsCapital = next > 2 && words[next - 2]?.isCapitalised;
  const last = words[next - 1] as Word;
  return !(followsCapital && (last.isCapitalised || /^\d/.test(last.text)));
}

/** Whether the title is whole without these words. */
function standsApart({ first, next, reading }: Candidate, words: readonly Word[]): boolean {
  const [before, after] = [words[first - 1], words[next]];
  if (before && MAKES_A_SUBJECT.has(before.text)) return false;
  if (!after || isEdge(after)) return true;
  if (isEdge(before))
    return (
      OPENS_A_TASK.has(after.text) ||
      (reading.day !== undefined && reading.time !== undefined && reading.doubt === "none")
    );
  // "Every day in January" is a limit that the rule would lose.
  return CARRIES_ON.has(after.text) && !(reading.recurrence && after.text === "in");
}

function isEdge(word: Word | undefined): boolean {
  return word === undefined || word.text.startsWith(TAKEN);
}

function areJoined(a: Candidate | undefined, b: Candidate | undefined, words: readonly Word[]): boolean {
  if (!a || !b) return false;
  // Of two days side by side, each changes the meaning of the other.
  if (b.first === a.next) return b.reading.day !== undefined && a.reading.doubt === "none";
  return b.first === a.next + 1 && JOINS_DATES.has(words[a.next]?.text ?? "");
}
