import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { v7 as uuid } from "uuid";
import { systemClock } from "../system/clock.ts";
import { scryptHasher } from "./accounts/passwords.ts";
import type { AppOptions } from "./app.ts";
import type { Environment } from "./environment.ts";
import type { Listening, ListenOptions } from "./listener.ts";
import type { SqlStore } from "./storage/sql-store.ts";
import { SqliteNews } from "./storage/sqlite-news.ts";
import { openSqlite } from "./storage/sqlite.ts";
import type { News } from "./sync/news.ts";

// The server's composition root: the one file that chooses real adapters.

export type { Listening, ListenOptions };

export interface StorageOptions {
  readonly dataFolder: string;
  /** PostgreSQL's address. Without one, the database is a SQLite file in the data folder. */
  readonly databaseUrl?: string;
  readonly log?: AppOptions["log"];
}

interface Storage {
  readonly store: SqlStore;
  readonly news: News & { close(): Promise<void> };
}

export interface OpenEnvironment extends Environment {
  readonly store: SqlStore;
  close(): Promise<void>;
}

export async function openEnvironment(options: StorageOptions): Promise<OpenEnvironment> {
  const { store, news } = await openStorage(options);
  return {
    store,
    news,
    close: () => news.close().finally(() => store.close()),
    clock: systemClock,
    newId: () => uuid(),
    newSecret: () => randomBytes(24).toString("base64url"),
    passwords: scryptHasher(),
  };
}

async function openStorage({ dataFolder, databaseUrl, log }: StorageOptions): Promise<Storage> {
  if (!databaseUrl) {
    const store = await openSqlite(join(dataFolder, "tickmark.sqlite"));
    return { store, news: new SqliteNews(store, systemClock) };
  }
  // Loaded here, so that nobody on SQLite waits for the driver.
  const { openPostgres } = await import("./storage/postgres.ts");
  const { PostgresNews } = await import("./storage/postgres-news.ts");
  const report = (error: unknown): void => log?.error({ err: error }, "listening to the database failed");
  return {
    store: await openPostgres(databaseUrl),
    news: await PostgresNews.open(databaseUrl, systemClock, report),
  };
}

export async function listen(env: Environment, options: ListenOptions): Promise<Listening> {
  // Loaded here, so that a command that only needs the database does not wait for the web server's code.
  const { startListening } = await import("./listener.ts");
  return startListening(env, options);
}
