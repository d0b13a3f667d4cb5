import type { Notice, NoticeCode } from "./bundle.ts";

/** Counts what a report will mention, as one notice for each code and subject. */
export class Tally {
  readonly #notices = new Map<string, Notice>();

  constructor(notices: Iterable<Notice> = []) {
    for (const { code, subject, count } of notices) this.add(code, subject, count);
  }

  add(code: NoticeCode, subject?: string, count = 1): void {
    if (count === 0) return;
    const key = `${code} ${subject ?? ""}`;
    const total = count + (this.#notices.get(key)?.count ?? 0);
    this.#notices.set(key, { code, count: total, ...(subject !== undefined && { subject }) });
  }

  get notices(): Notice[] {
    return [...this.#notices.values()];
  }
}
