import { HOUR, MINUTE } from "../domain/clock.ts";
import { Zone } from "../domain/dates/zone.ts";

/** The time zone that this machine is set to. `Date` knows its offsets, and only its name needs the slower `Intl`. */
export function systemZone(): Zone {
  let name: string | undefined;
  return new Zone({
    get name() {
      return (name ??= systemZoneName());
    },
    offsetAt,
  });
}

function offsetAt(instant: number): number {
  return -new Date(instant).getTimezoneOffset() * MINUTE;
}

/** A setting such as `TZ=XYZ5` has an offset and no name. The Etc zones have whole hours, and count westwards. */
function systemZoneName(): string {
  const name = Intl.DateTimeFormat().resolvedOptions().timeZone as string | undefined;
  if (name !== undefined && name !== "Etc/Unknown" && /^[A-Za-z]/.test(name)) return name;
  const hours = offsetAt(Date.now()) / HOUR;
  return (hours !== 0 && Zone.named(`Etc/GMT${hours > 0 ? "-" : "+"}${Math.abs(hours)}`)?.name) || "UTC";
}
