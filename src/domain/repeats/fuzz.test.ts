import fc from "fast-check";
import { expect, it } from "vitest";
import { aTask } from "../../testing/builders.ts";
import { seeded } from "../../testing/seeded.ts";
import { isTaskDate } from "../dates/task-date.ts";
import { Zone } from "../dates/zone.ts";
import { completeTask } from "../use-cases/complete-task.ts";
import { FREQUENCIES } from "./parts.ts";
import { readRule, writeRule } from "./rule.ts";

const part = (name, ...values) =>
  fc.subarray(values, { minLength: 1, maxLength: 2 }).map((some) => `${name}=${some}`);
const parts = fc.oneof(
  fc.constantFrom("INTERVAL=2", "INTERVAL=7", "INTERVAL=9999", "COUNT=2", "COUNT=99999", "WKST=SU"),
  fc.constantFrom("UNTIL=00000101", "UNTIL=20270328T023000", "UNTIL=99991231T235959Z"),
  part("BYDAY", "MO", "SU", "5FR", "-53TU"),
  part("BYMONTH", 2, 12),
  part("BYMONTHDAY", 1, 29, 31, -1),
  part("BYYEARDAY", 1, 366, -366),
  part("BYWEEKNO", 1, 53, -53),
  part("BYSETPOS", 1, -1, 2),
  part("BYHOUR", 0, 2, 23),
  part("BYMINUTE", 0, 59),
  part("BYSECOND", 0, 59),
);
const rules = fc
  .tuple(fc.constantFrom(...FREQUENCIES), fc.array(parts, { maxLength: 3 }))
  .map(([frequency, rest]) => [`FREQ=${frequency}`, ...rest].join(";"));

it("reads any text as a problem, or as a rule that it can write and read again", () => {
  const noise = fc.oneof(fc.string({ unit: "binary", maxLength: 3 }), fc.constantFrom(..."=;,-+0 "));
  fc.assert(
    fc.property(rules, fc.nat(60), fc.nat(2), noise, (text, at, cut, insert) => {
      const rule = readRule(text.slice(0, at) + insert + text.slice(at + cut));
      if (rule.ok) expect(readRule(writeRule(rule.value))).toEqual(rule);
      else expect(rule.error).toEqual({ reason: expect.any(String), part: expect.any(String) });
    }),
    seeded(100),
  );
});

it("moves a task with any rule to valid dates or completes it, even at the ends of the calendar", () => {
  const dates = fc
    .tuple(
      fc.constantFrom(
        "0000-01-01",
        "0100-01-01",
        "2026-12-01",
        "2027-03-28",
        "2028-02-29",
        "9999-12-01",
        "9999-12-31",
      ),
      fc.constantFrom(
        "",
        "T00:00",
        "T02:30:15",
        "T00:00[Pacific/Kiritimati]",
        "T23:59[Pacific/Pago_Pago]",
        "T09:00[No/Where]",
      ),
    )
    .map((both) => both.join(""));
  const repeats = fc.record({
    rule: rules,
    from: fc.constantFrom("due", "completion"),
    anchor: fc.option(dates, { nil: undefined, freq: 2 }),
  });
  const reminders = fc.subarray(
    [{ at: "0000-01-01T00:00:00Z" }, { at: "2027-01-01T09:00:00Z" }, { at: "9999-12-31T23:00:00Z" }],
    { maxLength: 1 },
  );
  const here = { now: Date.parse("2026-12-21T09:00Z"), zone: new Zone("Europe/Berlin") };
  fc.assert(
    fc.property(
      fc.record({ due: fc.option(dates), start: fc.option(dates, { freq: 2 }), repeat: repeats, reminders }),
      (fields) => {
        const { next = {} } = completeTask(aTask(fields), here).args;
        const moved = [
          next.due,
          next.start,
          next.repeat?.anchor,
          ...(next.reminders ?? []).map(({ at }) => at.slice(0, 16)),
        ];
        expect(moved.filter((date) => date !== undefined && !isTaskDate(date))).toEqual([]);
      },
    ),
    seeded(30),
  );
});
