import { RefreshCw } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { useText } from "./hooks.ts";
import styles from "./pull-to-refresh.module.css";

/** How far a finger must travel, in pixels. */
const FULL_PULL = 100;

interface Props {
  readonly scroller: HTMLElement | null;
  readonly isRefreshing: boolean;
  readonly onRefresh: () => void;
}

/** Watches for a pull down from the top of the scroller, and shows how far it has got. */
export function PullToRefresh({ scroller, isRefreshing, onRefresh }: Props): ReactNode {
  const text = useText();
  const [progress, setProgress] = useState(0);

  useEffect(() => {
    if (!scroller) return undefined;
    const listening = new AbortController();
    const options = { passive: true, signal: listening.signal };
    let start: Touch | undefined;
    let pulled = 0;
    const move = ({ touches: [touch], defaultPrevented }: TouchEvent): void => {
      if (!start || !touch) return;
      const [across, down] = [Math.abs(touch.clientX - start.clientX), touch.clientY - start.clientY];
      pulled = defaultPrevented || across > down ? 0 : Math.min(1, down / FULL_PULL);
      setProgress(pulled);
    };
    const end = ({ type }: TouchEvent): void => {
      if (type === "touchend" && pulled === 1) onRefresh();
      [start, pulled] = [undefined, 0];
      setProgress(0);
    };
    scroller.addEventListener(
      "touchstart",
      ({ touches }) => (start = scroller.scrollTop <= 0 ? touches[0] : undefined),
      options,
    );
    scroller.addEventListener("touchmove", move, options);
    scroller.addEventListener("touchend", end, options);
    scroller.addEventListener("touchcancel", end, options);
    return () => listening.abort();
  }, [scroller, onRefresh]);

  const shown = isRefreshing ? 1 : progress;
  if (shown === 0) return null;
  return (
    <div
      role="progressbar"
      aria-label={text.list.refreshing}
      aria-busy={isRefreshing}
      className={styles.badge}
      style={{ opacity: shown, translate: `-50% ${shown * 48}px` }}
    >
      <RefreshCw size={18} style={{ rotate: `${shown * 270}deg` }} />
    </div>
  );
}
