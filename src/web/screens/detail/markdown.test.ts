import { expect, it } from "vitest";
import { markdownRenderer } from "./markdown.ts";

const render = markdownRenderer();

it("renders emphasis, lists and links that open elsewhere", () => {
  expect(render("**Bring**\n- [the map](https://example.org/map)")).toBe(
    '<p><strong>Bring</strong></p>\n<ul>\n<li><a href="https://example.org/map" target="_blank" rel="noopener noreferrer">the map</a></li>\n</ul>\n',
  );
});

it.each([
  "<img src=x onerror=alert(1)>",
  "<script>alert(1)</script>",
  "[a](javascript:alert(1))",
  "[a]( JaVaScRiPt:alert(1))",
  "[a](java&#115;cript:alert(1))",
  "[a](data:text/html,x)",
  "[a](/api/session)",
  "<javascript:alert(1)>",
  "[a][b]\n\n[b]: javascript:alert(1)",
  "see notes.md",
])("leaves %j as text", (notes) => {
  expect(render(notes)).not.toMatch(/<(?!\/?p>|br>)/);
});

it("loads no image, and writes no inline style", () => {
  expect(render("![a](https://example.org/a.png)\n\n| a |\n|:-:|\n| b |")).not.toMatch(/<img|style=/);
});
