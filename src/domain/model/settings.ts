import type { Id } from "./id.ts";

/** What follows a person from device to device. It is the root of their personal space, and has their id. */
export interface Settings {
  readonly kind: "settings";
  readonly id: Id;
}

export function newSettings(userId: Id): Settings {
  return { kind: "settings", id: userId };
}
