import { getRequestListener, type HttpBindings } from "@hono/node-server";
import { randomBytes } from "node:crypto";
import { setMaxListeners } from "node:events";
import { createServer, type IncomingMessage, type Server } from "node:http";
import type { AddressInfo, BlockList } from "node:net";
import { join } from "node:path";
import { v7 as uuid } from "uuid";
import { SECOND } from "../domain/clock.ts";
import { systemClock } from "../system/clock.ts";
import { scryptHasher } from "./accounts/passwords.ts";
import { createApp, type AppOptions } from "./app.ts";
import type { Environment } from "./environment.ts";
import { clientAddress } from "./http/client-address.ts";
import { logRequest, type RequestLog } from "./http/request-log.ts";
import { causeOf, codeOf, StartupError } from "./startup-error.ts";
import type { SqlStore } from "./storage/sql-store.ts";
import { SqliteNews } from "./storage/sqlite-news.ts";
import { openSqlite } from "./storage/sqlite.ts";
import type { News } from "./sync/news.ts";
import { keepPurging } from "./trash/purge-expired.ts";

// The server's composition root: the one file that chooses real adapters.

/** How long requests under way get to finish when the server stops. */
const GRACE = 5 * SECOND;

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

export interface ListenOptions extends Omit<AppOptions, "addressOf" | "closing"> {
  readonly host: string;
  readonly port: number;
  /** The proxies whose X-Forwarded-For is believed. */
  readonly trustProxy?: BlockList;
  readonly requestLog?: RequestLog;
}

export interface Listening {
  readonly port: number;
  /** Takes no more requests, and resolves when those under way are done. */
  close(): Promise<void>;
}

export async function listen(env: Environment, options: ListenOptions): Promise<Listening> {
  const closing = new AbortController();
  // Each open event stream listens to it.
  setMaxListeners(0, closing.signal);
  const addressOf = ({ socket, headersDistinct }: IncomingMessage): string =>
    clientAddress(socket.remoteAddress ?? "", headersDistinct["x-forwarded-for"]?.join(), options.trustProxy);
  const app = createApp(env, {
    ...options,
    closing: closing.signal,
    addressOf: (c) => addressOf((c.env as HttpBindings).incoming),
  });
  const respond = getRequestListener(app.fetch);
  const server = createServer((request, response) => {
    response.on("finish", () => closing.signal.aborted && request.socket.end());
    if (options.requestLog) logRequest(options.requestLog, app, request, response, addressOf(request));
    void respond(request, response);
  });
  await bind(server, options);
  const purging = keepPurging(env, options.log, closing.signal);

  return {
    port: (server.address() as AddressInfo).port,
    async close() {
      const cancel = env.clock.after(GRACE, () => server.closeAllConnections());
      const closed = new Promise((resolve) => server.close(resolve));
      closing.abort();
      await Promise.all([closed, purging]);
      cancel();
    },
  };
}

function bind(server: Server, { host, port }: ListenOptions): Promise<void> {
  return new Promise((resolve, reject) => {
    server.once("error", (error) => {
      const message =
        codeOf(error) === "EADDRINUSE"
          ? `Port ${port} is already in use: stop the program that has it, or choose another with --port.`
          : `Cannot listen on ${host} port ${port} (${causeOf(error)}): choose another with --host or --port.`;
      reject(new StartupError(message));
    });
    server.listen(port, host, resolve);
  });
}
