import type { Stash } from "../../ports/stash.ts";
import { draftSchema, PAGE_DRAFT } from "./add-model.ts";

/** Puts what another app has shared into the draft of a new task, after anything that is being typed there. */
export function draftShared(stash: Stash, shared: URLSearchParams): void {
  // Android has no place for a link, and sends it as the text.
  const parts = new Set(
    ["title", "text", "url"].map((name) => shared.get(name)?.trim() ?? "").filter((part) => part !== ""),
  );
  const [title = "", ...rest] = [...parts].join("\n").split("\n");
  const draft = draftSchema.parse(stash.get(PAGE_DRAFT));
  const joined = (...lines: string[]): string =>
    lines
      .filter((line, index) => line !== "" || index > 0)
      .join("\n")
      .trim();
  stash.set(PAGE_DRAFT, { ...draft, title: joined(draft.title, title), notes: joined(draft.notes, ...rest) });
}
