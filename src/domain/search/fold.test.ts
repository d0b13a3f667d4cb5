import { expect, it } from "vitest";
import { fold } from "./fold.ts";

it.each([
  ["Réserver", "reserver"],
  ["Cafe\u0301", "cafe"],
  ["STRAẞE Straße", "strasse strasse"],
  ["İstanbul ılık", "istanbul ilik"],
  ["Łódź Søren", "lodz soren"],
  ["Æble Œuf Đakovo Ħamrun", "aeble oeuf dakovo hamrun"],
  ["❤\uFE0F", "❤"],
  ["Tiếng Việt", "tieng viet"],
  ["ΟΔΌΣ οδός", "οδοσ οδοσ"],
  ["Ёлка", "елка"],
  ["ＡＢＣ１２３", "abc123"],
  ["ｶﾞｽ", "ガス"],
  ["Mum’s", "mum's"],
  ["كَتَبَ", "كتب"],
])("folds %s to %s", (text, folded) => {
  expect(fold(text)).toBe(folded);
});

it.each(["明天去超市", "がっこう", "パン", "한국어", "किताब हिन्दी", "தமிழ்", "น้อง", "мой", "≠"])(
  "leaves %s as it is",
  (text) => {
    expect(fold(text)).toBe(text);
  },
);
