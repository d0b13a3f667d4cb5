import { computed, signal } from "@preact/signals-core";
import { MINUTE } from "../../domain/clock.ts";
import { Zone } from "../../domain/dates/zone.ts";
import { rowById } from "../../domain/queries/query.ts";
import { untilClosed, type Scope } from "../scope/scope.ts";
import { Calendar, conventionsOf } from "./calendar.ts";

export interface DeviceLocale {
  readonly locale: string;
  readonly zone: string;
}

export interface KeepTimeOptions extends Pick<Scope, "repository" | "userId" | "clock" | "text" | "signal"> {
  /** Asked each minute, because a device can travel. */
  readonly deviceLocale: () => DeviceLocale;
}

/** Keeps the time and the calendar current. `wake` brings them up to date at once. */
export function keepTime(options: KeepTimeOptions): Pick<Scope, "calendar" | "now"> & { wake: () => void } {
  const { repository, userId, clock, text, deviceLocale } = options;
  const minute = signal(0);
  const zoneName = signal("UTC");
  let cancelTimer = (): void => undefined;
  function wake(): void {
    cancelTimer();
    const intoMinute = clock.now() % MINUTE;
    minute.value = clock.now() - intoMinute;
    zoneName.value = deviceLocale().zone;
    cancelTimer = clock.after(MINUTE - intoMinute, wake);
  }
  wake();
  untilClosed(options, () => cancelTimer());

  const usual = conventionsOf(deviceLocale().locale);
  const settings = repository.observe(rowById("settings", userId));
  const zone = computed(() => Zone.named(zoneName.value) ?? new Zone("UTC"));
  const now = computed(() => zone.value.wallAt(minute.value));
  const today = computed(() => now.value.day);
  const calendar = computed(() => {
    const conventions = {
      firstDay: settings.value?.firstDay ?? usual.firstDay,
      dateOrder: settings.value?.dateOrder ?? usual.dateOrder,
      hourCycle: settings.value?.hourCycle ?? usual.hourCycle,
    };
    return new Calendar(today.value, zone.value, conventions, text.dates);
  });
  return { calendar, now, wake };
}
