/** Small things that stay on this device: who is signed in, drafts, the chosen filter. It never throws. */
export interface Stash {
  /** Whatever JSON is stored, which the caller must check. */
  get(key: string): unknown;
  /** Setting `undefined` removes. */
  set(key: string, value: unknown): void;
  removeAll(prefix: string): void;
  /** Calls back when another tab sets the key. */
  watch(key: string, listener: () => void, signal: AbortSignal): void;
}

/** A part of a stash, with its own keys. */
export function stashUnder(stash: Stash, prefix: string): Stash {
  return {
    get: (key) => stash.get(prefix + key),
    set: (key, value) => stash.set(prefix + key, value),
    removeAll: (more) => stash.removeAll(prefix + more),
    watch: (key, listener, signal) => stash.watch(prefix + key, listener, signal),
  };
}
