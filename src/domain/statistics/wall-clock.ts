import { DAY, type Instant } from "../clock.ts";
import { readingOf, type WallTime, type Zone } from "../dates/zone.ts";

/**
 * Reads many instants as `zone.wallAt` would, to the minute. Asking the zone is slow, so it is asked for its offset
 * once a day, and about single instants only on a day when the clocks change.
 */
export function wallClock(zone: Zone): (instant: Instant) => WallTime {
  const offsets = new Map<number, number>();

  function offsetAt(moment: number): number {
    return readingOf(zone.wallAt(moment)) - moment;
  }

  function offsetAtMidnight(midnight: number): number {
    const offset = offsets.get(midnight) ?? offsetAt(midnight);
    offsets.set(midnight, offset);
    return offset;
  }

  return (instant) => {
    const moment = Date.parse(instant);
    const midnight = Math.floor(moment / DAY) * DAY;
    const usual = offsetAtMidnight(midnight);
    const offset = usual === offsetAtMidnight(midnight + DAY) ? usual : offsetAt(moment);
    const wall = new Date(moment + offset).toISOString();
    return { day: wall.slice(0, 10), time: wall.slice(11, 16) };
  };
}
