import { NUMBER, numberOf } from "./characters.ts";

export interface ClockTime {
  readonly length: number;
  /** From 24 on, it is in the night after the day that was named. Missing if there is no such time. */
  readonly time?: { readonly hour: number; readonly minute: number };
  /** False for a part of the day alone, such as 下午. */
  readonly isExact: boolean;
}

/** For each part of the day, the hour that it means alone, and the earliest that can be named with it. */
const PARTS = [
  { names: "凌晨", usual: 5, earliest: 0 },
  { names: "早上|早晨|上午|早(?!点)", usual: 9, earliest: 1 },
  { names: "中午", usual: 12, earliest: 10 },
  { names: "下午", usual: 14, earliest: 12 },
  { names: "傍晚|晚上|晚间|晚(?!点)", usual: 19, earliest: 16 },
];
/** Nobody who says 3点 means the night. */
const EARLIEST_BARE_HOUR = 7;

const PART = new RegExp(`^(?:${PARTS.map(({ names }) => `(${names})`).join("|")})`);
const CLOCK = new RegExp(
  `^ ?(?:(${NUMBER}) ?点(?![点儿])(?:(半)|([一三])刻|(${NUMBER}) ?分|(\\d\\d|[二三四五]十五?)|钟|整(?!理))?|(\\d\\d?)(?::(\\d\\d)|(?=[ap]m))(?: ?([ap])m)?)`,
);

/** The time that a text begins with: 下午, 3点半, 晚上八点一刻, 15:00. */
export function readClock(text: string): ClockTime | undefined {
  const [partName = "", ...names] = PART.exec(text) ?? [];
  const part = PARTS[names.findIndex(Boolean)];
  const [whole, spoken, half, quarters, minutes, bareMinutes, figures, figureMinutes, letter] =
    CLOCK.exec(text.slice(partName.length)) ?? [];
  if (whole === undefined)
    return part && { length: partName.length, time: { hour: part.usual, minute: 0 }, isExact: false };

  const hours = spoken ?? figures ?? "";
  const said = numberOf(hours);
  const minute = half
    ? 30
    : quarters
      ? 15 * numberOf(quarters)
      : numberOf(minutes ?? bareMinutes ?? figureMinutes ?? "0");
  const implied = /^[0零]/.test(hours) ? 0 : EARLIEST_BARE_HOUR;
  const earliest = letter ? (letter === "p" ? 12 : 0) : (part?.earliest ?? implied);
  const hour = said > 12 ? said : earliest + ((said - earliest + 24) % 12);
  return {
    length: partName.length + whole.length,
    time: said <= 24 && minute < 60 ? { hour, minute } : undefined,
    isExact: true,
  };
}
