import type { ReadonlySignal } from "@preact/signals-core";
import type { Notice } from "../../domain/reminders/notice.ts";

/** What the service worker needs to write a notification in the person's language while the app is closed. */
export interface NoticeWords {
  readonly locale: string;
  readonly hourCycle: 12 | 24;
  readonly done: string;
  readonly snooze: string;
  /** With "{name}" and "{date}" where those go. */
  readonly assigned: string;
  readonly due: string;
}

/** `openOnly`: notifications show, but no push service could be reached, so a closed app stays silent. */
export type NotifierState = "unsupported" | "blocked" | "off" | "openOnly" | "on";

/** The device's notifications. */
export interface Notifier {
  readonly state: ReadonlySignal<NotifierState>;
  /** Asks for permission, so it must follow a tap. */
  turnOn(): Promise<void>;
  turnOff(): Promise<void>;
  /** Tells the server again where to push to, as after a new sign-in. */
  renew(): void;
  setWords(words: NoticeWords): void;
  /** Gives each notice once on a device, whoever asks. `inApp` means that the caller has to show it. */
  announce(notice: Notice): Promise<"shown" | "inApp" | "seenBefore">;
}
