import { type ReactNode } from "react";
import { Boundary } from "../../ui/boundary.tsx";
import { later } from "../../ui/later.tsx";
import styles from "./markdown.module.css";

const RenderedNotes = later(async () => (await import("./rendered-notes.tsx")).RenderedNotes, Plain);

/** Plain text until the parser has loaded, or if it cannot. */
export function Markdown({ text }: { text: string }): ReactNode {
  return (
    <div className={styles.rendered}>
      <Boundary frame={() => <Plain notes={text} />}>
        <RenderedNotes notes={text} />
      </Boundary>
    </div>
  );
}

function Plain({ notes }: { notes: string }): ReactNode {
  return <p dir="auto">{notes}</p>;
}
