import { lazy, Suspense, type ReactNode } from "react";
import styles from "./markdown.module.css";

const RenderedNotes = lazy(() => import("./rendered-notes.tsx"));

/** Plain text until the parser has loaded. */
export function Markdown({ text }: { text: string }): ReactNode {
  return (
    <div className={styles.rendered}>
      <Suspense fallback={<p dir="auto">{text}</p>}>
        <RenderedNotes notes={text} />
      </Suspense>
    </div>
  );
}
