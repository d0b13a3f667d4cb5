import fc from "fast-check";
import { RRuleTemporal } from "rrule-temporal";
import { expect, it } from "vitest";
import { seeded } from "../../testing/seeded.ts";
import { addDays } from "../dates/days.ts";
import { expand } from "./expand.ts";
import { readRule } from "./rule.ts";

const some = (...values: (string | number)[]) =>
  fc.subarray(values, { minLength: 1 }).map((chosen) => chosen.join());
const weekdays = some("MO", "TU", "WE", "TH", "FR", "SA", "SU");
const months = some(1, 2, 6, 11, 12);
const dates = some(1, 15, 28, 29, -1, -3);
const shape = (frequency: string, parts: Record<string, fc.Arbitrary<string>>) =>
  fc
    .record({ INTERVAL: fc.constantFrom(1, 2, 3, 5), ...parts })
    .map((all) => [`FREQ=${frequency}`, ...Object.entries(all).map((part) => part.join("="))].join(";"));

const rules = fc.oneof(
  shape("MINUTELY", {}),
  shape("HOURLY", { BYMINUTE: some(0, 20, 45) }),
  shape("DAILY", { BYDAY: weekdays, BYHOUR: some(0, 9, 23) }),
  shape("DAILY", { BYMONTH: months }),
  shape("WEEKLY", {}),
  shape("WEEKLY", { BYDAY: weekdays, WKST: fc.constantFrom("MO", "SU") }),
  shape("MONTHLY", { BYMONTHDAY: some(1, 30, 31, -1, -31) }),
  shape("MONTHLY", { BYDAY: some("1MO", "2TU", "5WE", "-1FR", "-2SU") }),
  shape("MONTHLY", { BYDAY: weekdays, BYSETPOS: some(1, 3, -1) }),
  shape("YEARLY", { BYMONTH: months, BYMONTHDAY: dates }),
  shape("YEARLY", { BYMONTH: months, BYDAY: some("1MO", "4TH", "-1SU") }),
  shape("YEARLY", { BYDAY: some("20MO", "-1FR") }),
  shape("YEARLY", { BYYEARDAY: some(1, 60, 200, -1) }),
  shape("YEARLY", { BYWEEKNO: some(2, 20, 50), BYDAY: weekdays }),
);

it("agrees with an independent library", () => {
  const starts = fc.tuple(fc.integer({ min: 2024, max: 2033 }), fc.nat(365));
  fc.assert(
    fc.property(rules, starts, (text, [year, offset]) => {
      const rule = readRule(text);
      if (!rule.ok) throw new Error(rule.error.reason);
      // The RFC leaves a series undefined unless its start fits the rule.
      const [start] = expand(
        { ...rule.value, interval: 1 },
        { day: addDays(`${year}-01-01`, offset), time: "09:30" },
      );
      const stamp = `${start?.day}T${start?.time}00Z`.replace(/[-:]/g, "");
      const expected = new RRuleTemporal({ rruleString: `DTSTART:${stamp}\nRRULE:${text};COUNT=6` }).all();

      const found = [];
      for (const { day, time } of start ? expand(rule.value, start) : []) {
        if (found.push(`${day}T${time}`) === 6) break;
      }
      expect(found).toEqual(expected.map((date) => date.toString().slice(0, 16)));
    }),
    seeded(40),
  );
});
