const CARDINALS = new Intl.PluralRules("en");
const ORDINALS = new Intl.PluralRules("en", { type: "ordinal" });
const SUFFIXES: Partial<Record<Intl.LDMLPluralRule, string>> = { one: "st", two: "nd", few: "rd" };

export const number = (value: number): string => value.toLocaleString("en");

export const plural = (value: number, one: string, other: string): string =>
  CARDINALS.select(value) === "one" ? one : other;

export const count = (value: number, one: string, other: string): string =>
  `${number(value)} ${plural(value, one, other)}`;

export const ordinalSuffix = (nth: number): string => SUFFIXES[ORDINALS.select(nth)] ?? "th";
