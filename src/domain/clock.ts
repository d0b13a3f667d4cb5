/** Time, as a port. Nothing outside a composition root reads the system's clock or sets its timers. */
export interface Clock {
  /** Milliseconds since 1970. */
  now(): number;
  /** Calls back once after the delay, unless the returned function is called first. */
  after(milliseconds: number, callback: () => void): () => void;
}

/** A moment in UTC, as `2027-03-14T09:00:00.000Z`. Instants sort as text. */
export type Instant = string;

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export function instantAt(milliseconds: number): Instant {
  return new Date(milliseconds).toISOString();
}
