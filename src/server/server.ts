import { getRequestListener } from "@hono/node-server";
import { getConnInfo } from "@hono/node-server/conninfo";
import { randomBytes } from "node:crypto";
import { setMaxListeners } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { v7 as uuid } from "uuid";
import { SECOND } from "../domain/clock.ts";
import { systemClock } from "../system/clock.ts";
import { scryptHasher } from "./accounts/passwords.ts";
import { createApp, type AppOptions } from "./app.ts";
import type { Environment } from "./environment.ts";
import { causeOf, codeOf, StartupError } from "./startup-error.ts";
import { openSqlite } from "./storage/sqlite.ts";
import { InProcessNews } from "./sync/news.ts";
import { keepPurging } from "./trash/purge-expired.ts";

// The server's composition root: the one file that chooses real adapters.

/** How long requests under way get to finish when the server stops. */
const GRACE = 5 * SECOND;

export async function openEnvironment(dataFolder: string): Promise<Environment> {
  return {
    store: await openSqlite(join(dataFolder, "tickmark.sqlite")),
    news: new InProcessNews(),
    clock: systemClock,
    newId: () => uuid(),
    newSecret: () => randomBytes(24).toString("base64url"),
    passwords: scryptHasher(),
  };
}

export interface ListenOptions extends Omit<AppOptions, "addressOf" | "closing"> {
  readonly host: string;
  readonly port: number;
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
  const app = createApp(env, {
    ...options,
    closing: closing.signal,
    addressOf: (c) => getConnInfo(c).remote.address ?? "",
  });
  const respond = getRequestListener(app.fetch);
  const server = createServer((request, response) => {
    response.on("finish", () => closing.signal.aborted && request.socket.end());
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
