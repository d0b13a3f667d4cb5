import type { Weekday } from "../../dates/days.ts";
import type { Unit } from "../recurrence.ts";

/** What a word, in lower case, means, if anything. */
export type Meanings<Meaning> = (word: string) => Meaning | undefined;

function meanings<Meaning>(table: Readonly<Record<string, Meaning>>): Meanings<Meaning> {
  return (word) => (Object.hasOwn(table, word) ? table[word] : undefined);
}

/** Numbers the entries from 1. An entry lists its spellings with slashes. */
function numbered(entries: string): Meanings<number> {
  const pairs = entries
    .split(/\s+/)
    .flatMap((entry, index) => entry.split("/").map((word) => [word, index + 1] as const));
  return meanings(Object.fromEntries(pairs));
}

function setOf(words: string): ReadonlySet<string> {
  return new Set(words.split(/\s+/));
}

export const weekday = numbered(
  "monday/mon tuesday/tue/tues wednesday/wed/weds thursday/thu/thur/thurs friday/fri saturday/sat sunday/sun",
) as Meanings<Weekday>;

export const month = numbered(
  `january/jan february/feb march/mar april/apr may june/jun july/jul august/aug september/sep/sept
  october/oct november/nov december/dec`,
);

const spelledCount = numbered("one/a/an two three four five six seven eight nine ten eleven twelve");
const spelledOrdinal = numbered("first second third fourth fifth");

export const count: Meanings<number> = (word) =>
  /^[1-9]\d{0,2}$/.test(word) ? Number(word) : spelledCount(word);

export const ordinal: Meanings<number> = (word) =>
  /^([1-9]|[12]\d|3[01])(st|nd|rd|th)$/.test(word) ? parseInt(word) : spelledOrdinal(word);

export const dateOfMonth: Meanings<number> = (word) => (/^\d\d?$/.test(word) ? Number(word) : ordinal(word));

export const year: Meanings<number> = (word) => (/^\d{4}$/.test(word) ? Number(word) : undefined);

export interface Length {
  readonly count: number;
  readonly unit: Unit;
}

const singularLength = meanings<Length>({
  day: { count: 1, unit: "day" },
  week: { count: 1, unit: "week" },
  fortnight: { count: 2, unit: "week" },
  month: { count: 1, unit: "month" },
  quarter: { count: 3, unit: "month" },
  year: { count: 1, unit: "year" },
});

export const length: Meanings<Length> = (word) => singularLength(word.replace(/s$/, ""));

export const unitLetter = meanings<Unit>({ d: "day", w: "week", m: "month", y: "year" });

export const minutes = meanings({ min: 1, mins: 1, minute: 1, minutes: 1, hour: 60, hours: 60 });

export const frequency = meanings<Unit>({
  daily: "day",
  weekly: "week",
  monthly: "month",
  yearly: "year",
  annually: "year",
});

export const daysFromToday = meanings({ yesterday: -1, today: 0, tonight: 0, tomorrow: 1, tmrw: 1, tmr: 1 });

/** In a title these are more likely a name. */
export const shortDaysFromToday = meanings({ tod: 0, tom: 1 });

export const partOfDay = meanings({ morning: "09:00", afternoon: "14:00", evening: "19:00", night: "20:00" });

/** Midnight is the end of the day that it is said with. */
export const namedTime = meanings({ noon: "12:00", midday: "12:00", midnight: "23:59" });

export const weekdayGroup = meanings<readonly Weekday[]>({
  weekday: [1, 2, 3, 4, 5],
  workday: [1, 2, 3, 4, 5],
  weekend: [6, 7],
});

/** Short names of weekdays that are also everyday words. */
export const EVERYDAY_WORDS = setOf("sat sun wed weds");

/** After one of these, a date is what the task is about and not when it is due. */
export const MAKES_A_SUBJECT = setOf(
  `the a an my our your their its of for from to until till til since before after about than as between and or
  except twice with without under not is are was were be if whether last past every each dated called named ( plan cancel
  move reschedule skip black good cyber easter palm ash shrove casual chapter page room number version`,
);

/** After one of these, "by" belongs to the verb. */
export const TAKES_BY = setOf("stop drop swing come pop pass go");

/** A title that is only one of these is not whole, so in "Fix this Sunday" the "this" is what is to be fixed. */
export const NEEDS_AN_OBJECT = setOf(
  `answer book bring build buy cancel change check collect delete discuss do edit email file find finish fix get make
  mend merge order pay post prepare print publish read release renew repair replace return review sell send share
  ship sign solve submit take test translate try update upload wash watch`,
);

/** Nor is a title whole that is a verb and one of these: "Look into this Sunday". */
export const LEADS_TO_AN_OBJECT = setOf("at into on through");

/** Before one of these, a date is complete. Before any other word it may describe it, as in "Sunday paper". */
export const CARRIES_ON = setOf(", . ; : ! ? - – — about re regarding with to for at in on before after if");

/** A title that opens with a date has one of these next. */
export const OPENS_A_TASK = setOf(
  `, : - – — ask book bring buy call check clean collect do email finish fix get go make meet order pay phone
  pick prepare read renew return ring send submit take text visit wash water write`,
);

/** Two dates with one of these between them are a range or a choice. */
export const JOINS_DATES = setOf("to until till through and or , - – —");
