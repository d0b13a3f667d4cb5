import { expect } from "@playwright/test";

const BANDS = { before: 0.15, inside: 0.5, after: 0.85 };

/** Drags and gestures, with a real mouse or with real touch events. */
export class Hand {
  constructor(readonly page) {}

  async keys(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async dragWithMouse(source, target, band = "inside") {
    const [from, to] = [await pointIn(source), await pointIn(target, band)];
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 4 });
    await this.page.mouse.up();
  }

  /** With no target, it is a long press. */
  async dragWithFinger(source, target, band = "inside") {
    const from = await pointIn(source);
    const to = target && (await pointIn(target, band));
    await this.#touch(from, to, () => expect(this.page.locator("body[data-dragging]")).toBeAttached());
  }

  swipe(from, to) {
    return this.#touch(from, to);
  }

  async #touch(from, to, hold) {
    const screen = await this.page.context().newCDPSession(this.page);
    const send = (type, ...touchPoints) => screen.send("Input.dispatchTouchEvent", { type, touchPoints });
    await send("touchStart", from);
    await hold?.();
    for (let step = 1; to && step <= 6; step++) {
      await send("touchMove", {
        x: from.x + ((to.x - from.x) * step) / 6,
        y: from.y + ((to.y - from.y) * step) / 6,
      });
    }
    await send("touchEnd");
    await screen.detach();
  }
}

export async function pointIn(locator, band = "inside") {
  await locator.waitFor();
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height * BANDS[band] };
}
