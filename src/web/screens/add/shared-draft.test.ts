import { expect, it } from "vitest";
import { MemoryStash } from "../../testing/memory-stash.ts";
import { draftShared } from "./shared-draft.ts";

it.each([
  [
    { title: "A recipe", text: "https://example.org/r", url: "https://example.org/r" },
    undefined,
    { title: "A recipe", notes: "https://example.org/r" },
  ],
  [{ text: "https://example.org/r" }, undefined, { title: "https://example.org/r", notes: "" }],
  [
    { text: "First line\nSecond" },
    { title: "Typed", notes: "", ignored: [] },
    { title: "Typed\nFirst line", notes: "Second" },
  ],
])("drafts %j", (shared, before, expected) => {
  const stash = new MemoryStash();
  stash.set("draft", before);
  draftShared(stash, new URLSearchParams(shared));

  expect(stash.get("draft")).toMatchObject(expected);
});
