import { lazy, type ReactNode } from "react";
import { Boundary } from "../../ui/boundary.tsx";
import styles from "./markdown.module.css";

const RenderedNotes = lazy(() => import("./rendered-notes.tsx"));

/** Plain text until the parser has loaded. */
export function Markdown({ text }: { text: string }): ReactNode {
  const plain = <p dir="auto">{text}</p>;
  return (
    <div className={styles.rendered}>
      <Boundary fallback={plain} frame={() => plain}>
        <RenderedNotes notes={text} />
      </Boundary>
    </div>
  );
}
