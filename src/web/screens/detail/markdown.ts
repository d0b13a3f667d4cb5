import MarkdownIt from "markdown-it";

const SAFE_LINK = /^(https?|mailto|tel):/i;

/**
 * Makes a function that turns notes into HTML that is safe to show. Raw HTML stays text, and a link can only be
 * to the web, mail or a phone. Images stay links, since loading one would tell its host who is reading.
 */
export function markdownRenderer(): (notes: string) => string {
  const markdown = new MarkdownIt({ html: false, linkify: true, breaks: true }).disable("image");
  markdown.validateLink = (url) => SAFE_LINK.test(url.trim());
  // Otherwise a file name such as "notes.md" would be taken for a site in Moldova.
  markdown.linkify.set({ fuzzyLink: false });
  markdown.core.ruler.push("tickmark", ({ tokens }) => {
    for (const token of tokens.flatMap((block) => [block, ...(block.children ?? [])])) {
      // Table cells come with inline styles, which the page's policy forbids.
      token.attrs = token.attrs?.filter(([name]) => name !== "style") ?? null;
      if (token.type === "link_open") token.attrs?.push(["target", "_blank"], ["rel", "noopener noreferrer"]);
      if (token.type.startsWith("heading_")) token.tag = "h3";
    }
  });
  return (notes) => markdown.render(notes);
}
