import { expect, it } from "vitest";
import { Ruler } from "./ruler.ts";
import { render } from "./styles.ts";
import { table } from "./table.ts";

const COLUMNS = [
  { heading: "ID", cell: ([text]) => ({ text }) },
  { heading: "Title", narrowest: 6, cell: ([, text]) => ({ text }) },
  { heading: "Due", cell: ([, , text = ""]) => ({ text }) },
];
const lay = (rows, width = Infinity) => table(rows, COLUMNS, width).map((line) => render(line, false));

it.each([
  ["Café", 4],
  ["Cafe\u0301", 4],
  ["超市", 4],
  ["ｶﾞ", 2],
  ["한글".normalize("NFD"), 4],
  ["🥛", 2],
  ["👩‍👩‍👧", 2],
  ["🇩🇪", 2],
  ["❤️", 2],
  ["✓ 1", 3],
  ["a\u200bb", 2],
])("measures %s as %i cells", (text, cells) => {
  expect(new Ruler().widthOf(text)).toBe(cells);
});

it("aligns columns after wide characters", () => {
  expect(
    lay([
      ["1", "超市 🥛", "Mon"],
      ["2", "Tea", "Tue"],
    ]),
  ).toEqual(["ID  Title    Due", "1   超市 🥛  Mon", "2   Tea      Tue"]);
});

it("leaves out a column with nothing in it, and keeps a cell on one line", () => {
  expect(lay([["1", "Tea\nfor two"]])).toEqual(["ID  Title", "1   Tea for two"]);
});

it("cuts a title between characters to fit the width", () => {
  expect(lay([["1", "去超市买牛奶", "Mon"]], 17)).toEqual(["ID  Title     Due", "1   去超市…   Mon"]);
});

it("drops the last columns before a title gets too narrow to read", () => {
  expect(lay([["1", "Water the plants", "Mon"]], 12)).toEqual(["ID  Title", "1   Water t…"]);
});
