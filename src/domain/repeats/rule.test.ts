import { expect, it } from "vitest";
import { readRule, writeRule } from "./rule.ts";

it.each([
  [" rrule:freq=weekly;interval=1;byday=mo,fr;", "FREQ=WEEKLY;BYDAY=MO,FR"],
  ["COUNT=5;BYDAY=-1FR,+2MO;FREQ=MONTHLY;X-NAME=A", "FREQ=MONTHLY;BYDAY=-1FR,2MO;COUNT=5"],
  ["FREQ=DAILY;BYHOUR=17,9,09;BYMINUTE=0", "FREQ=DAILY;BYHOUR=9,17;BYMINUTE=0"],
  ["RRULE:FREQ=DAILY", "FREQ=DAILY"],
  ["FREQ=DAILY;UNTIL=2027-01-31", "FREQ=DAILY;UNTIL=20270131"],
  ["FREQ = DAILY; ;BYDAY=MO, TU;UNTIL=2027-01-31T09:00:05Z", "FREQ=DAILY;BYDAY=MO,TU;UNTIL=20270131T090005Z"],
  ...[
    "FREQ=DAILY;UNTIL=20270131T090000",
    "FREQ=DAILY;UNTIL=20270131T235959Z",
    "FREQ=YEARLY;INTERVAL=2;BYWEEKNO=-1,20;BYDAY=MO;WKST=SU",
    "FREQ=YEARLY;BYMONTH=12;BYWEEKNO=1",
    "FREQ=YEARLY;BYYEARDAY=-366,366",
    "FREQ=HOURLY;BYYEARDAY=1;BYSECOND=0,59",
    "FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=29;BYDAY=MO",
    "FREQ=MONTHLY;BYDAY=SA,SU;BYSETPOS=-1",
  ].map((text) => [text, text]),
])("reads %s and writes it as %s", (text, written) => {
  const rule = readRule(text);
  expect(rule.ok && writeRule(rule.value)).toBe(written);
});

it.each([
  ["", "missing", "FREQ"],
  ["FREQ=SECONDLY", "badValue", "FREQ"],
  ["FREQ=DAILY;FREQ=WEEKLY", "repeated", "FREQ"],
  ["FREQ=YEARLY;RSCALE=HEBREW", "unknown", "RSCALE"],
  ["FREQ=DAILY;INTERVAL=0", "badValue", "INTERVAL"],
  ["FREQ=DAILY;COUNT=1.5", "badValue", "COUNT"],
  ["FREQ=DAILY;UNTIL=20270230", "badValue", "UNTIL"],
  ["FREQ=MONTHLY;BYDAY=0MO", "badValue", "BYDAY"],
  ["FREQ=MONTHLY;BYMONTHDAY=1,", "badValue", "BYMONTHDAY"],
  ["FREQ=DAILY;COUNT=2;UNTIL=20270101", "misplaced", "UNTIL"],
  ["FREQ=WEEKLY;BYDAY=2MO", "misplaced", "BYDAY"],
  ["FREQ=MONTHLY;BYWEEKNO=2", "misplaced", "BYWEEKNO"],
  ["FREQ=YEARLY;BYWEEKNO=2;BYDAY=TU,1MO", "misplaced", "BYDAY"],
  ["FREQ=WEEKLY;BYMONTHDAY=2", "misplaced", "BYMONTHDAY"],
  ...["DAILY", "WEEKLY", "MONTHLY"].map((each) => [`FREQ=${each};BYYEARDAY=2`, "misplaced", "BYYEARDAY"]),
  ["FREQ=DAILY;RRULE:COUNT=2", "unknown", "RRULE:COUNT"],
  ["FREQ=DAILY;COUNT=2=3", "badValue", "COUNT"],
  ["FREQ=DAILY;COUNT=1e2", "badValue", "COUNT"],
  ["FREQ=DAILY;BYHOUR=24", "badValue", "BYHOUR"],
  ["FREQ=DAILY;BYHOUR=-1", "badValue", "BYHOUR"],
  ["FREQ=DAILY;BYDAY=XX", "badValue", "BYDAY"],
  ["FREQ=DAILY;WKST=XX", "badValue", "WKST"],
  ["FREQ=DAILY;UNTIL=120270101", "badValue", "UNTIL"],
  ["FREQ=DAILY;UNTIL=20270101T09", "badValue", "UNTIL"],
  ["FREQ=YEARLY;BYMONTH=2;BYYEARDAY=1", "neverOccurs", "BYYEARDAY"],
  ["FREQ=YEARLY;BYMONTH=6;BYWEEKNO=1", "neverOccurs", "BYWEEKNO"],
  ["FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30", "neverOccurs", "BYMONTHDAY"],
  ["FREQ=MINUTELY;BYMONTH=4;BYMONTHDAY=31", "neverOccurs", "BYMONTHDAY"],
  ["FREQ=MONTHLY;BYDAY=6MO", "neverOccurs", "BYDAY"],
  ["FREQ=WEEKLY;BYDAY=MO;BYSETPOS=2", "neverOccurs", "BYSETPOS"],
])("refuses %j as %s, naming %s", (text, reason, part) => {
  expect(readRule(text)).toEqual({ ok: false, error: { reason, part } });
});
