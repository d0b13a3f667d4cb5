import type { PointerEvent as ReactPointerEvent } from "react";
import styles from "./drag.module.css";

// One drag for mouse, pen and finger. The browser's own has no reliable touch support, and ends when the
// dragged row scrolls out of a virtual list. Targets are plain elements, marked by `dropZone`.

const LONG_PRESS_MILLISECONDS = 380;
/** How far a pointer may stray, in pixels, and still be holding still. */
const SLOP = 7;
const SCROLL_EDGE = 56;

/** What a drop means in each band of an element, from its top to its bottom. */
type Bands<Target> = readonly { readonly look: "before" | "after" | "inside"; readonly target: Target }[];

export function dropZone<Target>(kind: string, bands: Bands<Target>): Record<string, string> {
  return bands.length === 0 ? {} : { [`data-drop-${kind}`]: JSON.stringify(bands) };
}

export function dropInside<Target>(kind: string, target: Target | undefined): Record<string, string> {
  return dropZone(kind, target === undefined ? [] : [{ look: "inside", target }]);
}

export interface DragOptions<Target> {
  readonly kind: string;
  readonly label: string;
  readonly onDrop: (target: Target) => void;
  /** A finger was held and lifted without moving. */
  readonly onLongPress?: () => void;
}

/** Call it on pointer-down. A mouse drags once it moves. A finger must hold still first, or it scrolls. */
export function watchForDrag<Target>(down: ReactPointerEvent, options: DragOptions<Target>): void {
  if (down.button !== 0 || !down.isPrimary) return;
  const isTouch = down.pointerType === "touch";
  const listening = new AbortController();
  const { signal } = listening;
  let drag: Drag<Target> | undefined;
  let hasMoved = false;
  const timer = isTouch
    ? setTimeout(() => (drag = new Drag(options, down)), LONG_PRESS_MILLISECONDS)
    : undefined;

  function end(outcome: "drop" | "cancel"): void {
    clearTimeout(timer);
    listening.abort();
    if (!drag) return;
    const target = drag.end();
    swallowNextClick();
    if (outcome === "cancel") return;
    if (!hasMoved) options.onLongPress?.();
    else if (target !== undefined) options.onDrop(target);
  }

  function move(event: PointerEvent): void {
    hasMoved ||= Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > SLOP;
    if (!hasMoved) return;
    if (isTouch && !drag) return end("cancel");
    (drag ??= new Drag(options, event)).moveTo(event);
  }

  addEventListener("pointermove", move, { signal });
  addEventListener("pointerup", () => end("drop"), { signal });
  addEventListener("pointercancel", () => end("cancel"), { signal });
  addEventListener("keydown", (event) => event.key === "Escape" && end("cancel"), { signal });
  addEventListener("contextmenu", (event) => isTouch && event.preventDefault(), { signal });
  addEventListener("dragstart", (event) => event.preventDefault(), { signal });
}

/** Keeps a finger that drags from scrolling too. A browser heeds it only if it was listening before the touch. */
export function holdStillWhileDragging(signal: AbortSignal): void {
  const hold = (event: TouchEvent): void => {
    if (document.body.hasAttribute("data-dragging") && event.cancelable) event.preventDefault();
  };
  document.addEventListener("touchmove", hold, { passive: false, capture: true, signal });
}

/** The click that ends a drag, if one comes, must not also open what was dragged. */
function swallowNextClick(): void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const swallow = (event: Event): void => {
    event.preventDefault();
    event.stopPropagation();
    listening.abort();
  };
  addEventListener("click", swallow, options);
  for (const next of ["pointerdown", "keydown"]) addEventListener(next, () => listening.abort(), options);
}

interface Point {
  readonly clientX: number;
  readonly clientY: number;
}

/** What is seen of a drag: a label under the pointer, and a mark on the target. */
class Drag<Target> {
  readonly #ghost = document.createElement("div");
  #point: Point | undefined;
  #over: { element: Element; target: Target } | undefined;
  #frame = 0;

  constructor(
    private readonly options: DragOptions<Target>,
    start: Point,
  ) {
    this.#ghost.className = styles.ghost ?? "";
    this.#ghost.textContent = options.label;
    this.#place(start);
    document.body.append(this.#ghost);
    document.body.toggleAttribute("data-dragging", true);
    const tick = (): void => {
      if (this.#point && scrollNear(this.#point)) this.moveTo(this.#point);
      this.#frame = requestAnimationFrame(tick);
    };
    tick();
  }

  moveTo(point: Point): void {
    this.#point = point;
    this.#place(point);
    this.#over?.element.removeAttribute("data-over");
    this.#over = undefined;
    const attribute = `data-drop-${this.options.kind}`;
    const element = document.elementFromPoint(point.clientX, point.clientY)?.closest(`[${attribute}]`);
    if (!element) return;
    const bands = JSON.parse(element.getAttribute(attribute) ?? "") as Bands<Target>;
    const { top, height } = element.getBoundingClientRect();
    const band = bands[Math.floor(((point.clientY - top) / height) * bands.length)] ?? bands[0];
    if (!band) return;
    element.setAttribute("data-over", band.look);
    this.#over = { element, target: band.target };
  }

  end(): Target | undefined {
    cancelAnimationFrame(this.#frame);
    this.#ghost.remove();
    document.body.removeAttribute("data-dragging");
    this.#over?.element.removeAttribute("data-over");
    return this.#over?.target;
  }

  #place({ clientX, clientY }: Point): void {
    this.#ghost.style.translate = `${clientX + 12}px ${clientY - 44}px`;
  }
}

/** Scrolls whatever is under a pointer that is near its edge. Tells whether anything moved. */
function scrollNear({ clientX, clientY }: Point): boolean {
  const speed = (at: number, low: number, high: number): number =>
    (Math.max(0, at - (high - SCROLL_EDGE)) - Math.max(0, low + SCROLL_EDGE - at)) / 4;
  for (let element = document.elementFromPoint(clientX, clientY); element; element = element.parentElement) {
    const direction = element.getAttribute("data-scrolls");
    if (direction === null) continue;
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const [x, y] = [element.scrollLeft, element.scrollTop];
    const covered = Number.parseFloat(getComputedStyle(element).scrollPaddingTop) || 0;
    element.scrollBy(
      direction === "across" ? speed(clientX, left, right) : 0,
      speed(clientY, top + covered, bottom),
    );
    if (element.scrollLeft !== x || element.scrollTop !== y) return true;
  }
  return false;
}
