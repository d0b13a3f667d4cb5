import type { Clock } from "../domain/clock.ts";

/** The real clock, for composition roots. It is the same in a browser and in Node.js. */
export const systemClock: Clock = {
  now: () => Date.now(),
  after(milliseconds, callback) {
    const timer = setTimeout(callback, milliseconds);
    return () => clearTimeout(timer);
  },
};
