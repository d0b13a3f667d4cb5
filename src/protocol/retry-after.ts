import { HOUR, SECOND } from "../domain/clock.ts";

/** The milliseconds that a Retry-After header asks for, as seconds or as a date, up to an hour. */
export function waitAskedFor(header: string | null | undefined, now: number): number | undefined {
  const wait = /^\d+$/.test(header ?? "") ? Number(header) * SECOND : Date.parse(header ?? "") - now;
  return wait > 0 ? Math.min(wait, HOUR) : undefined;
}
