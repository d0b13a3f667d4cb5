import { instantAt, MINUTE, SECOND, type Instant } from "../../domain/clock.ts";
import { addDays, type Day } from "../../domain/dates/days.ts";
import { isTaskDate, type Time } from "../../domain/dates/task-date.ts";
import type { DateOrder } from "../../domain/model/settings.ts";

/** A date with a year, as a spreadsheet writes it. */
export interface WrittenDate {
  readonly day: Day;
  readonly time: Time | null;
  /** Set where the text gives an offset from UTC. */
  readonly instant?: Instant;
}

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const MONTH =
  "(jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)";
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const CLOCK =
  /(?:^|t|,? (?:at )?)(\d\d?)(?::(\d\d)(?::(\d\d)([.,]\d+)?)?|(?= ?[ap]))(?: ?([ap])\.?m\.?)?(?: ?(z|utc|gmt)?(?:([+-])(\d\d):?(\d\d)?)?)$/;
const YEAR_FIRST = /^(\d{4}) ?[-/.年] ?(\d\d?) ?[-/.月] ?(\d\d?)[.日]?$|^(\d{4})(\d\d)(\d\d)$/;
const NUMBERS = /^(\d\d?)[-/. ] ?(\d\d?)[-/. ] ?(\d{4}|\d\d)$/;
const DAY_FIRST = new RegExp(
  `^(\\d\\d?)(?:st|nd|rd|th|\\.)?[-/ ]?(?:of )?${MONTH}[.,]?[-/ ]?(\\d{4}|\\d\\d)$`,
);
const MONTH_FIRST = new RegExp(`^${MONTH}\\.?[-/ ](\\d\\d?)(?:st|nd|rd|th)?,?[-/ ](\\d{4}|\\d\\d)$`);
/** Spreadsheets count days from here, and show the count when a cell has lost its format. */
const SERIAL_ZERO = "1899-12-30";
const LONGEST = 80;

/** The order matters only for three numbers that do not begin with the whole year. */
export function readWrittenDate(written: string, order: DateOrder): WrittenDate | undefined {
  if (written.length > LONGEST) return undefined;
  const text = tidy(written)
    .replace(WEEKDAY, "")
    .replace(/^(\d{8}t\d\d)(\d\d)(\d\d)/, "$1:$2:$3");
  const counted = readCount(text);
  if (counted) return counted;

  const clock = CLOCK.exec(text);
  const day = readDay(clock ? text.slice(0, clock.index) : text, order);
  if (day === undefined) return undefined;
  if (!clock) return { day, time: null };
  const time = timeOf(clock);
  if (time === undefined) return undefined;

  const [, , , , fraction = "", , utc, sign, hours = 0, minutes = 0] = clock;
  if (!utc && !sign) return { day, time };
  const offset = (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * MINUTE;
  const milliseconds = Math.round(Number(`0${fraction.replace(",", ".")}`) * SECOND);
  return { day, time, instant: instantAt(Date.parse(`${day}T${time}Z`) + milliseconds - offset) };
}

export function readTime(written: string): Time | undefined {
  const clock = CLOCK.exec(tidy(written.slice(0, LONGEST)));
  return clock?.index === 0 ? timeOf(clock) : undefined;
}

function tidy(text: string): string {
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(/[\u2010-\u2015]/g, "-")
    .trim()
    .replace(/^'/, "");
}

/** Days as a spreadsheet counts them, or seconds or milliseconds since 1970. */
function readCount(text: string): WrittenDate | undefined {
  const isDays = /^[2-6]\d{4}([.,]\d+)?$/.test(text);
  if (!isDays && !/^1\d{9}(\d{3})?$/.test(text)) return undefined;
  const count = Number(text.replace(",", "."));
  const seconds = isDays ? Math.round((count % 1) * 86_400) : 0;
  const instant = instantAt(
    isDays
      ? Date.parse(addDays(SERIAL_ZERO, Math.floor(count))) + seconds * SECOND
      : Number(text.padEnd(13, "0")),
  );
  const wall = { day: instant.slice(0, 10), time: instant.slice(11, 19).replace(/:00$/, "") };
  return isDays ? wall : { ...wall, instant };
}

function readDay(text: string, order: DateOrder): Day | undefined {
  const [year, month, date] = YEAR_FIRST.exec(text)?.slice(1).filter(Boolean) ?? [];
  if (year) return dayFrom(year, month, date);
  const [, a, b, c] = NUMBERS.exec(text) ?? [];
  if (a) return order === "dmy" ? dayFrom(c, b, a) : order === "mdy" ? dayFrom(c, a, b) : dayFrom(a, b, c);
  const numbered = (name = ""): string => String(MONTHS.indexOf(name.slice(0, 3)) + 1);
  const dayFirst = DAY_FIRST.exec(text);
  if (dayFirst) return dayFrom(dayFirst[3], numbered(dayFirst[2]), dayFirst[1]);
  const monthFirst = MONTH_FIRST.exec(text);
  return monthFirst ? dayFrom(monthFirst[3], numbered(monthFirst[1]), monthFirst[2]) : undefined;
}

function dayFrom(year = "", month = "", date = ""): Day | undefined {
  const whole = year.length === 2 ? `${Number(year) < 70 ? 20 : 19}${year}` : year;
  const day = `${whole}-${month.padStart(2, "0")}-${date.padStart(2, "0")}`;
  return isTaskDate(day) && day > "0001" && day < "9999" ? day : undefined;
}

function timeOf([, hours = "", minutes = "00", seconds = "00", , half]: RegExpExecArray): Time | undefined {
  if (half && Number(hours) > 12) return undefined;
  const hour = half ? (Number(hours) % 12) + (half === "p" ? 12 : 0) : Number(hours);
  const time = `${String(hour).padStart(2, "0")}:${minutes}${seconds === "00" ? "" : `:${seconds}`}`;
  return hour < 24 && Number(minutes) < 60 && Number(seconds) < 60 ? time : undefined;
}
