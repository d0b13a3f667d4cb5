import { readFileSync } from "node:fs";

/** The fenced blocks in one language on a page of the manual, which is named from the project's root. */
export function codeBlocks(page, language) {
  const text = readFileSync(new URL(`../../${page}`, import.meta.url), "utf8");
  return Array.from(
    text.matchAll(new RegExp(`^( *)\`\`\`${language}\n(.*?)^ *\`\`\``, "gms")),
    ([, indent, block]) => block.replace(new RegExp(`^${indent}`, "gm"), ""),
  );
}
