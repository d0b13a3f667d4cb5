import type { Weekday } from "../dates/days.ts";
import type { Id } from "./id.ts";

export const THEMES = ["light", "dark"] as const;
export const DATE_ORDERS = ["dmy", "mdy", "ymd"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** Null leaves a choice to the device: its colour scheme, or its locale. */
export interface Preferences {
  readonly theme: (typeof THEMES)[number] | null;
  readonly firstDay: Weekday | null;
  readonly dateOrder: DateOrder | null;
  readonly hourCycle: 12 | 24 | null;
  /** The hour that an all-day task's reminders count from. */
  readonly reminderHour: number | null;
}

/** What follows a person from device to device. It is the root of their personal space, and has their id. */
export interface Settings extends Preferences {
  readonly kind: "settings";
  readonly id: Id;
  /** The account's name, as others see it. No mutation changes it. */
  readonly userName: string;
}

export const NO_PREFERENCES: Preferences = {
  theme: null,
  firstDay: null,
  dateOrder: null,
  hourCycle: null,
  reminderHour: null,
};

export function newSettings(userId: Id, userName: string = userId): Settings {
  return { kind: "settings", id: userId, userName, ...NO_PREFERENCES };
}
