import { setImmediate as nextTurn } from "node:timers/promises";
import type { Connection } from "./connection.ts";

type Work<Value> = (connection: Connection) => Promise<Value>;

interface Write {
  readonly work: Work<unknown>;
  readonly resolve: (value: unknown) => void;
  readonly reject: (error: unknown) => void;
}

/**
 * Runs the writes that arrive together in one transaction, so that they wait for the disk once. Each has a
 * savepoint, so its failure is its own, and none hears its outcome before the commit.
 */
export class SharedCommits {
  readonly #waiting: Write[] = [];
  #latest: Promise<void> = Promise.resolve();

  constructor(private readonly transaction: <Value>(work: Work<Value>) => Promise<Value>) {}

  write<Value>(work: Work<Value>): Promise<Value> {
    return new Promise((resolve, reject) => {
      const isFirst = this.#waiting.push({ work, resolve: resolve as Write["resolve"], reject }) === 1;
      if (isFirst) this.#latest = this.#commitWaiting();
    });
  }

  /** Resolves when the last write so far has ended. */
  finished(): Promise<void> {
    return this.#latest;
  }

  async #commitWaiting(): Promise<void> {
    // The requests that have already reached the process get to join.
    await nextTurn();
    const writes = this.#waiting.splice(0);
    try {
      const answers = await this.transaction((connection) => runAll(connection, writes));
      for (const answer of answers) answer();
    } catch (error) {
      for (const { reject } of writes) reject(error);
    }
  }
}

/** Gives, for each write, a function that tells it its outcome. */
async function runAll(connection: Connection, writes: readonly Write[]): Promise<(() => void)[]> {
  const answers: (() => void)[] = [];
  // A savepoint copies each page that changes. A write that is alone can simply take the transaction with it.
  const isShared = writes.length > 1;
  for (const { work, resolve, reject } of writes) {
    if (isShared) await connection.query("savepoint write");
    try {
      const value = await work(connection);
      answers.push(() => resolve(value));
    } catch (error) {
      if (!isShared) throw error;
      // After some errors, such as a full disk, the database has rolled everyone back, and all must hear why.
      await connection.query("rollback to write").catch(() => {
        throw error;
      });
      answers.push(() => reject(error));
    }
    if (isShared) await connection.query("release write");
  }
  return answers;
}
