import { useMemo, type ReactNode } from "react";
import { markdownRenderer } from "./markdown.ts";

const render = markdownRenderer();

/** Loaded on first use, because the Markdown parser is large. */
export function RenderedNotes({ notes }: { notes: string }): ReactNode {
  return <div dir="auto" dangerouslySetInnerHTML={useMemo(() => ({ __html: render(notes) }), [notes])} />;
}
