import type { PointerEvent as ReactPointerEvent } from "react";

/** How far a finger must go, in pixels, before the row follows it, and before letting go does something. */
const [START, COMMIT] = [12, 88];

export interface SwipeOptions {
  readonly onRight: () => void;
  readonly onLeft: () => void;
}

/**
 * Call it on pointer-down, on an element with `touch-action: pan-y`. While the finger moves, the element has
 * `--swipe` and `data-swipe` for its style sheet to draw from.
 */
export function watchForSwipe(down: ReactPointerEvent<HTMLElement>, { onRight, onLeft }: SwipeOptions): void {
  if (down.pointerType !== "touch" || !down.isPrimary) return;
  const element = down.currentTarget;
  const listening = new AbortController();
  const { signal } = listening;
  let distance = 0;

  function end(): void {
    listening.abort();
    element.style.removeProperty("--swipe");
    delete element.dataset.swipe;
  }

  function move({ clientX, clientY }: PointerEvent): void {
    if (document.body.hasAttribute("data-dragging")) return end();
    const across = clientX - down.clientX;
    if (distance === 0 && Math.abs(across) < Math.max(START, 2 * Math.abs(clientY - down.clientY))) return;
    distance = across;
    element.style.setProperty("--swipe", `${distance}px`);
    element.dataset.swipe = `${distance > 0 ? "right" : "left"}${Math.abs(distance) >= COMMIT ? " ready" : ""}`;
  }

  function release(): void {
    end();
    if (distance >= COMMIT) onRight();
    else if (distance <= -COMMIT) onLeft();
  }

  addEventListener("pointermove", move, { signal });
  addEventListener("pointerup", release, { signal });
  addEventListener("pointercancel", end, { signal });
}
