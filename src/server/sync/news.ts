import type { Id } from "../../domain/model/id.ts";

/**
 * Says that something about an id, such as a user's, may have changed. It carries no data, and a listener may also
 * be called when nothing did, so a listener looks for itself.
 */
export interface News {
  tell(ids: readonly Id[]): void;
  tellEveryone(): void;
  /** Calls back until the returned function is called. */
  listen(id: Id, listener: () => void): () => void;
}

export class InProcessNews implements News {
  readonly #listeners = new Map<Id, Set<() => void>>();

  tell(ids: readonly Id[]): void {
    for (const id of ids) for (const listener of this.#listeners.get(id) ?? []) listener();
  }

  tellEveryone(): void {
    this.tell([...this.#listeners.keys()]);
  }

  listen(id: Id, listener: () => void): () => void {
    const listeners = this.#listeners.get(id) ?? new Set();
    this.#listeners.set(id, listeners.add(listener));
    return () => {
      if (listeners.delete(listener) && listeners.size === 0) this.#listeners.delete(id);
    };
  }
}
