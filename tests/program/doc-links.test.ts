import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";

const ROOT = new URL("../../", import.meta.url);
const PAGES = readdirSync(new URL("docs", ROOT))
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);

function linksIn(page) {
  const text = readFileSync(new URL(page, ROOT), "utf8").replace(/```.*?```|`[^`\n]*`/gs, "");
  return Array.from(text.matchAll(/(?:\]\(|src=")(?!https?:)([^)"#]+)/g), ([, link]) => link);
}

it.each(["README.md", "CONTRIBUTING.md", ...PAGES])("%s links only to files that exist", (page) => {
  expect(linksIn(page).filter((link) => !existsSync(new URL(link, new URL(page, ROOT))))).toEqual([]);
});

it("lists every page in the README", () => {
  expect(linksIn("README.md")).toEqual(expect.arrayContaining(PAGES));
});
