import { defaultRangeExtractor, useVirtualizer, type Range } from "@tanstack/react-virtual";
import { useCallback, useEffect, useLayoutEffect, useRef, useState, type ReactNode } from "react";
import styles from "./virtual-list.module.css";

const USUAL_ROW_HEIGHT = 56;

interface Props {
  readonly label: string;
  readonly scroller: HTMLElement | null;
  readonly count: number;
  readonly keyAt: (index: number) => string;
  readonly rowAt: (index: number) => ReactNode;
  /** A row that is drawn wherever the list is scrolled to, so that it can keep the focus or be dragged. */
  readonly keep?: number;
  readonly onEndInSight?: () => void;
  /** A row to scroll to, once for each key. */
  readonly reveal?: { readonly key: string; readonly index: () => number };
}

/** Draws only the rows in and near view, so a list costs the same at any length. */
export function VirtualList({
  label,
  scroller,
  count,
  keyAt,
  rowAt,
  onEndInSight,
  keep = -1,
  reveal,
}: Props): ReactNode {
  const list = useRef<HTMLUListElement>(null);
  const scrollMargin = useOffsetTop(list);
  const virtualizer = useVirtualizer({
    count,
    scrollMargin,
    getScrollElement: () => scroller,
    getItemKey: keyAt,
    estimateSize: () => USUAL_ROW_HEIGHT,
    overscan: 2,
    // With a guess at the height, rows come with the first render, and the page is laid out once.
    initialRect: { width: innerWidth, height: innerHeight - 3 * USUAL_ROW_HEIGHT },
    rangeExtractor: useCallback(
      (range: Range) => {
        const near = defaultRangeExtractor(range);
        return keep < 0 || keep >= range.count || near.includes(keep)
          ? near
          : [...near, keep].sort((a, b) => a - b);
      },
      [keep],
    ),
    scrollPaddingStart: Math.min(scrollMargin, 3 * USUAL_ROW_HEIGHT),
    scrollPaddingEnd: 2 * USUAL_ROW_HEIGHT,
    useFlushSync: false,
  });

  const isEndInSight = (virtualizer.range?.endIndex ?? count) >= count - 20;
  useEffect(() => {
    if (isEndInSight) onEndInSight?.();
  }, [isEndInSight, count, onEndInSight]);

  const revealed = useRef(reveal?.key);
  useEffect(() => {
    if (!reveal || reveal.key === revealed.current) return;
    revealed.current = reveal.key;
    const index = reveal.index();
    if (index >= 0) virtualizer.scrollToIndex(index);
  }, [reveal, virtualizer]);

  return (
    <ul ref={list} aria-label={label} className={styles.list} style={{ height: virtualizer.getTotalSize() }}>
      {virtualizer.getVirtualItems().map(({ key, index, start }, at, drawn) => (
        <li
          key={key}
          ref={virtualizer.measureElement}
          data-index={index}
          aria-posinset={index + 1}
          aria-setsize={count}
          // Neighbours follow each other, so measuring one moves no other.
          style={{ marginTop: start - (drawn[at - 1]?.end ?? scrollMargin) }}
        >
          {rowAt(index)}
        </li>
      ))}
    </ul>
  );
}

/** How far down its scroller an element starts. That changes when what is above it grows. */
function useOffsetTop(element: { readonly current: HTMLElement | null }): number {
  const [offset, setOffset] = useState(0);
  useLayoutEffect(() => {
    const measure = (): void => setOffset(element.current?.offsetTop ?? 0);
    const observer = new ResizeObserver(measure);
    if (element.current?.parentElement) observer.observe(element.current.parentElement);
    measure();
    return () => observer.disconnect();
  }, [element]);
  return offset;
}
