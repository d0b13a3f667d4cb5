import { deleteDB, openDB, type IDBPDatabase, type IDBPObjectStore } from "idb";
import type {
  Bucket,
  Checkpoint,
  LocalStore,
  NumberedRecord,
  Stored,
  Tier,
} from "../../client/ports/local-store.ts";
import type { JournalRecord } from "../../client/replica/records.ts";
import { fail, ok, type Result } from "../../domain/result.ts";
import { MIGRATIONS, type Migration } from "./indexeddb-migrations.ts";

const EVERYTHING = ["journal", "head", "buckets"];
/** About 3,000 tasks, which is as much as can be parsed or written without the page stalling. */
const BUCKETS_AT_A_TIME = 8;
/** Without this, a browser may report a write as done while it is still only in memory. */
const DURABLE = { durability: "strict" } as const;

/** Each account has a database of its own, so one's outbox can never be taken for another's. */
export function databaseOf(userId: string): string {
  return `tickmark-${userId}`;
}

/** Values are JSON text, which browsers store several times faster than they clone objects. */
export class IndexedDbStore implements LocalStore {
  #connection: Promise<IDBPDatabase> | undefined;
  #closed = false;

  private constructor(
    private readonly name: string,
    private readonly migrations: readonly Migration[],
  ) {}

  static async open(
    name: string,
    migrations = MIGRATIONS,
  ): Promise<Result<IndexedDbStore, "newer" | "unavailable">> {
    const store = new IndexedDbStore(name, migrations);
    try {
      await store.#connect();
      return ok(store);
    } catch (error) {
      return fail(error instanceof DOMException && error.name === "VersionError" ? "newer" : "unavailable");
    }
  }

  static erase(name: string): Promise<void> {
    return deleteDB(name);
  }

  async load(tiers: readonly Tier[]): Promise<Stored> {
    // The journal is left out of this transaction, so that an edit need not wait for it to end.
    const reading = (await this.#connect()).transaction(["head", "buckets"]);
    const head = await readHead(reading.objectStore("head"));
    const buckets: Bucket[] = [];
    for (const tier of head ? tiers : []) await readBuckets(reading.objectStore("buckets"), tier, buckets);
    const revision = head?.revision ?? 0;
    const records = await this.readAfter(revision);
    const wasOvertaken = records[0] !== undefined && records[0].revision !== revision + 1;
    return wasOvertaken ? this.load(tiers) : { checkpoint: head && { ...head, buckets }, records };
  }

  async append(record: JournalRecord): Promise<number> {
    const writing = (await this.#connect()).transaction("journal", "readwrite", DURABLE);
    const added = writing.store.add(JSON.stringify(record));
    // Asking for the commit now lets it finish even if the page is closing.
    writing.commit();
    const [revision] = await Promise.all([added, writing.done]);
    return Number(revision);
  }

  async readAfter(revision: number): Promise<readonly NumberedRecord[]> {
    return readRecords((await this.#connect()).transaction(["journal"]).objectStore("journal"), revision);
  }

  async saveCheckpoint({ buckets, ...head }: Checkpoint): Promise<void> {
    const writing = (await this.#connect()).transaction(EVERYTHING, "readwrite", DURABLE);
    async function write(): Promise<void> {
      const previous = (await readHead(writing.objectStore("head")))?.revision ?? 0;
      if (head.revision <= previous) return;
      for (let start = 0; start < buckets.length; start += BUCKETS_AT_A_TIME) {
        const some = buckets.slice(start, start + BUCKETS_AT_A_TIME);
        await Promise.all(
          some.map((bucket) =>
            writing.objectStore("buckets").put(JSON.stringify(bucket), [bucket.tier, bucket.index]),
          ),
        );
      }
      await writing.objectStore("head").put(JSON.stringify(head), "checkpoint");
      await writing.objectStore("journal").delete(IDBKeyRange.upperBound(previous));
    }
    // A failure that is not a request's own would otherwise commit half of the buckets.
    await Promise.all([write().catch(() => writing.abort()), writing.done]);
  }

  /** For good: every later call fails. */
  close(): void {
    this.#closed = true;
    void this.#connection?.then((db) => db.close(), ignore);
  }

  #connect(): Promise<IDBPDatabase> {
    if (this.#closed) return Promise.reject(new Error("The store is closed."));
    this.#connection ??= openDB(this.name, this.migrations.length, {
      upgrade: (db, format, _latest, upgrade) => {
        upgrade.done.catch(ignore);
        const migrate = async (): Promise<void> => {
          for (const migration of this.migrations.slice(format)) await migration(db, upgrade);
        };
        migrate().catch(() => upgrade.abort());
      },
      // Another tab wants to upgrade or erase the database, and must not be kept waiting.
      blocking: () => this.close(),
      // Browsers drop connections, as Safari does in the background. The next call makes a new one.
      terminated: () => (this.#connection = undefined),
    }).catch((error: unknown) => {
      this.#connection = undefined;
      throw error;
    });
    return this.#connection;
  }
}

type AnyStore = Pick<IDBPObjectStore, "get" | "getAll" | "getAllKeys">;

async function readHead(heads: AnyStore): Promise<Omit<Checkpoint, "buckets"> | undefined> {
  const text = (await heads.get("checkpoint")) as string | undefined;
  return text === undefined ? undefined : (JSON.parse(text) as Omit<Checkpoint, "buckets">);
}

/** Each batch is parsed while the next is on its way. */
async function readBuckets(store: AnyStore, tier: Tier, into: Bucket[]): Promise<void> {
  const keys = await store.getAllKeys(IDBKeyRange.bound([tier], [tier, Infinity]));
  const batches = keys
    .filter((_, index) => index % BUCKETS_AT_A_TIME === 0)
    .map((first) => store.getAll(IDBKeyRange.bound(first, [tier, Infinity]), BUCKETS_AT_A_TIME));
  await Promise.all(
    batches.map(async (batch) =>
      into.push(...(await batch).map((text: string) => JSON.parse(text) as Bucket)),
    ),
  );
  into.sort((a, b) => a.index - b.index);
}

async function readRecords(journal: AnyStore, after: number): Promise<NumberedRecord[]> {
  const range = IDBKeyRange.lowerBound(after, true);
  const [revisions, texts] = await Promise.all([journal.getAllKeys(range), journal.getAll(range)]);
  return texts.map((text: string, index) => ({
    revision: Number(revisions[index]),
    record: JSON.parse(text) as JournalRecord,
  }));
}

function ignore(): void {}
