import fc from "fast-check";
import { expect, it } from "vitest";
import { seeded } from "../../testing/seeded.ts";
import { isTaskDate } from "../dates/task-date.ts";
import { Zone } from "../dates/zone.ts";
import { DATE_ORDERS } from "../model/settings.ts";
import { readRule } from "../repeats/rule.ts";
import { readQuickAdd } from "./read.ts";
import { suggestAt } from "./suggest.ts";
import { readDate, readRepeat } from "./typed-date.ts";

const ENGLISH = `every every! other 0 2 29 999 31st 5th last day days weeks quarters years hours mon sat Sunday Feb
  Jan. at by on in of the this next due 9am 12 pm 0:00 23:59 2.30 noon tonight evening tomorrow weekly until starting
  for times and 5/1 29.2.2028 2999-12-31 0001 9999 -999y +3d #Home # @a @ p1 P2 " “ , . - ( Fix x https://a`;
const CHINESE = `每 年 月 周 週 个 天 日 号 点 半 刻 分 小时 后 前 下 本 末 底 晚 今 明 凌晨 工作日 零 两 十 三 五 0 2 24 31 999
  2999 ３ : pm 、 ， 的 到 我 开会 买菜 ＃Home ＠急 「 」`;

const noise = fc.oneof(
  fc.string({ unit: "binary", maxLength: 3 }),
  fc.constantFrom("\uFFF9", "\uFFFC", "\n", "\ud83d"),
);
const runOf = (words, gap) =>
  fc
    .array(fc.oneof({ weight: 15, arbitrary: fc.constantFrom(...words.split(/\s+/)) }, noise), {
      maxLength: 9,
    })
    .map((chosen) => chosen.join(gap));
const english = runOf(ENGLISH, " ");
const chinese = runOf(CHINESE, "");
const isoLike = fc
  .tuple(
    fc.constantFrom("0000-01-01", "1000-01-01", "2027-03-28", "2027-02-30", "2999-12-31", "9999-12-31"),
    fc.constantFrom("", "T00:00", "T02:30:00", "T23:59:59.999", "T24:00", " 23:59"),
    fc.constantFrom("", "Z", "+19:59", "-19:59", "[UTC]", "[Pacific/Pago_Pago]", "[No/Where]"),
  )
  .map((parts) => parts.join(""));

const contexts = fc.record({
  here: fc.record({
    now: fc.integer({ min: Date.parse("2026-01-01"), max: Date.parse("2030-01-01") }),
    zone: fc.constantFrom(...["UTC", "America/Nuuk", "Pacific/Kiritimati"].map((name) => new Zone(name))),
  }),
  dateOrder: fc.constantFrom(...DATE_ORDERS),
  lists: fc.constant([{ id: "home", name: "Home" }]),
  tags: fc.constant(["a b"]),
});

function expectValid({ due, repeat }) {
  expect(due === undefined || isTaskDate(due)).toBe(true);
  expect(repeat === undefined || readRule(repeat.rule).ok).toBe(true);
}

it.each([
  ["English", english],
  ["Chinese", chinese],
])(
  "loses no word of any %s title, and gives valid fields and matches that are in order and apart",
  (_, texts) => {
    const letters = (part) =>
      part
        .replace(/[\s,，:：–—-]/g, "")
        .split("")
        .sort();
    fc.assert(
      fc.property(texts, contexts, fc.nat(40), (text, context, caret) => {
        const { title, fields, matches } = readQuickAdd(text, context);
        expect(letters(title + matches.map((match) => match.text).join(""))).toEqual(letters(text));
        expect(matches.every(({ start }, index) => start >= (matches[index - 1]?.end ?? 0))).toBe(true);
        expect(suggestAt(text, Math.min(caret, text.length), context)?.end ?? 0).toBeLessThanOrEqual(
          text.length,
        );
        expectValid(fields);
      }),
      seeded(200),
    );
  },
);

it("gives a valid date or repeat, or none, for any text in a field", () => {
  fc.assert(
    fc.property(fc.oneof(english, chinese, isoLike), contexts, (text, context) => {
      expectValid({ due: readDate(text, context) });
      expectValid(readRepeat(text, context) ?? {});
    }),
    seeded(200),
  );
});
