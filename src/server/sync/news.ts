import type { Id } from "../../domain/model/id.ts";

/** Tells people's devices that there is something to pull. It carries no data, so a lost word loses nothing. */
export interface News {
  tell(userIds: readonly Id[]): void;
  /** Calls back until the returned function is called. */
  listen(userId: Id, listener: () => void): () => void;
}

export class InProcessNews implements News {
  readonly #listeners = new Map<Id, Set<() => void>>();

  tell(userIds: readonly Id[]): void {
    for (const userId of userIds) for (const listener of this.#listeners.get(userId) ?? []) listener();
  }

  listen(userId: Id, listener: () => void): () => void {
    const listeners = this.#listeners.get(userId) ?? new Set();
    this.#listeners.set(userId, listeners.add(listener));
    return () => {
      if (listeners.delete(listener) && listeners.size === 0) this.#listeners.delete(userId);
    };
  }
}
