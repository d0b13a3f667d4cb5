import { Inbox } from "lucide-react";
import type { ReactNode } from "react";
import type { List } from "../../domain/model/list.ts";
import styles from "./list-dot.module.css";

/** A list's colour. It always stands beside the list's name, which is what tells lists apart. */
export function ListDot({ list }: { list: Pick<List, "color" | "isInbox"> }): ReactNode {
  if (list.isInbox) return <Inbox className={styles.dot} />;
  return (
    <svg viewBox="0 0 16 16" aria-hidden className={styles.dot}>
      <circle cx="8" cy="8" r="4.5" style={{ fill: `var(--list-${list.color})` }} />
    </svg>
  );
}
