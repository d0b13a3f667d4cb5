import type { Stash } from "../ports/stash.ts";

export class MemoryStash implements Stash {
  readonly #texts = new Map<string, string>();
  readonly #watchers: { key: string; listener: () => void; signal: AbortSignal }[] = [];

  get(key: string): unknown {
    const text = this.#texts.get(key);
    return text === undefined ? undefined : JSON.parse(text);
  }

  set(key: string, value: unknown): void {
    if (value === undefined) this.#texts.delete(key);
    else this.#texts.set(key, JSON.stringify(value));
  }

  removeAll(prefix: string): void {
    for (const key of this.#texts.keys()) if (key.startsWith(prefix)) this.#texts.delete(key);
  }

  watch(key: string, listener: () => void, signal: AbortSignal): void {
    this.#watchers.push({ key, listener, signal });
  }

  setFromAnotherTab(key: string, value: unknown): void {
    this.set(key, value);
    for (const watcher of this.#watchers)
      if (watcher.key === key && !watcher.signal.aborted) watcher.listener();
  }
}
