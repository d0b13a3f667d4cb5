import { useEffect, useRef, type ReactNode, type Ref } from "react";
import { useDocumentTitle } from "./hooks.ts";
import styles from "./page.module.css";

interface Props {
  readonly heading: string;
  readonly subheading?: string;
  /** A `full` page does not scroll: its content fills what is left, and scrolls by itself. */
  readonly width?: "narrow" | "wide" | "full";
  readonly controls?: ReactNode;
  readonly menu?: ReactNode;
  /** Stays in view with the heading, where there is room. */
  readonly pinned?: ReactNode;
  readonly scroller?: Ref<HTMLDivElement>;
  readonly children: ReactNode;
}

/** The frame that every page shares: a heading with its controls, over a column that scrolls. */
export function PageFrame({
  heading,
  subheading,
  width = "narrow",
  controls,
  menu,
  pinned,
  scroller,
  children,
}: Props): ReactNode {
  useDocumentTitle(heading);
  // The keyboard, and a screen reader, start at a new page's heading, unless the page has a better place.
  const h1 = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (!document.activeElement?.closest("main, [role=dialog]")) h1.current?.focus({ preventScroll: true });
  }, []);
  return (
    <div ref={scroller} className={styles.scroller} data-scrolls>
      <div className={styles.column} data-width={width}>
        <div className={styles.top}>
          <div className={styles.header}>
            <div className={styles.titles}>
              <h1 ref={h1} tabIndex={-1} dir="auto">
                {heading}
              </h1>
              {subheading !== undefined && <p>{subheading}</p>}
            </div>
            {controls && <div className={styles.controls}>{controls}</div>}
            {menu && <div className={styles.menu}>{menu}</div>}
          </div>
          {pinned}
        </div>
        {children}
      </div>
    </div>
  );
}
