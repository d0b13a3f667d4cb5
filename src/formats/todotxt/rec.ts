import type { Repeat } from "../../domain/model/task.ts";
import type { RuleReader } from "../rule-reader.ts";

const UNITS = new Map([
  ["d", "DAILY"],
  ["w", "WEEKLY"],
  ["m", "MONTHLY"],
  ["y", "YEARLY"],
]);
const WORKDAYS = "FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR";

/** Reads the value of `rec:` or `rrule:`. With a plus it counts from the due date, and otherwise from completion. */
export function readRec(value: string, readRule: RuleReader): Repeat | undefined {
  const text = value.replace(/^\+/, "");
  const [, count, unit = ""] = /^(\d*)([dwmy])$/.exec(text) ?? [];
  const simple = UNITS.has(unit) && `FREQ=${UNITS.get(unit)};INTERVAL=${count || 1}`;
  const rule = readRule(simple || (/^1?b$/.test(text) ? WORKDAYS : text));
  return rule ? { rule, from: value.startsWith("+") ? "due" : "completion" } : undefined;
}

/** A rule that `rec:` cannot say goes under a key that other apps leave alone. */
export function writeRec({ rule, from }: Repeat): string {
  const sign = from === "due" ? "+" : "";
  const [, frequency, count = "1"] = /^FREQ=(\w+)(?:;INTERVAL=(\d+))?$/.exec(rule) ?? [];
  const [unit] = rule === WORKDAYS ? ["b"] : ([...UNITS].find(([, each]) => each === frequency) ?? []);
  return unit ? `rec:${sign}${count}${unit}` : `rrule:${sign}${rule}`;
}
