import { expect, it } from "vitest";
import { bestLanguage } from "./languages.ts";

it.each([
  [["zh-CN"], "zh-Hans"],
  [["zh"], "zh-Hans"],
  [["zh-TW", "en"], "zh-Hant"],
  [["zh-HK"], "zh-Hant"],
  [["de", "en-AU", "zh"], "en"],
  [["not a tag", "de"], undefined],
])("takes %j to %s", (wanted, best) => {
  expect(bestLanguage(wanted, ["en", "zh-Hans", "zh-Hant"])).toBe(best);
});
