import { signal } from "@preact/signals-core";
import type { Notice } from "../../domain/reminders/notice.ts";
import type { NoticeWords, Notifier, NotifierState } from "../ports/notifier.ts";

export class MemoryNotifier implements Notifier {
  readonly state = signal<NotifierState>("off");
  readonly shown: Notice[] = [];
  words: NoticeWords | undefined;
  readonly #seen = new Set<string>();

  async turnOn(): Promise<void> {
    this.state.value = "on";
  }

  async turnOff(): Promise<void> {
    this.state.value = "off";
  }

  renew(): void {}

  setWords(words: NoticeWords): void {
    this.words = words;
  }

  async announce(notice: Notice): Promise<"shown" | "inApp" | "seenBefore"> {
    if (this.#seen.has(notice.key)) return "seenBefore";
    this.#seen.add(notice.key);
    if (this.state.value !== "on") return "inApp";
    this.shown.push(notice);
    return "shown";
  }
}
