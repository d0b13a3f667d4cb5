import { getRequestListener, type HttpBindings } from "@hono/node-server";
import { setMaxListeners } from "node:events";
import { createServer, type IncomingMessage, type Server } from "node:http";
import type { AddressInfo, BlockList } from "node:net";
import { SECOND } from "../domain/clock.ts";
import { createApp, type AppOptions } from "./app.ts";
import type { Environment } from "./environment.ts";
import { keepHouse } from "./housekeeping/keep-house.ts";
import { clientAddress } from "./http/client-address.ts";
import { logRequest, type RequestLog } from "./http/request-log.ts";
import { keepReminding } from "./reminders/scheduler.ts";
import { webPush } from "./reminders/web-push.ts";
import { causeOf, codeOf, StartupError } from "./startup-error.ts";

/** How long requests under way get to finish when the server stops. */
const GRACE = 5 * SECOND;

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

export async function startListening(env: Environment, options: ListenOptions): Promise<Listening> {
  const closing = new AbortController();
  // Each open event stream listens to it.
  setMaxListeners(0, closing.signal);
  const addressOf = ({ socket, headersDistinct }: IncomingMessage): string =>
    clientAddress(socket.remoteAddress ?? "", headersDistinct["x-forwarded-for"]?.join(), options.trustProxy);
  const pushService = options.pushService ?? webPush(env.clock, options.publicUrl);
  const app = createApp(env, {
    ...options,
    pushService,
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
  const reminding = keepReminding(env, pushService, options.log, closing.signal);
  const housekeeping = keepHouse(env, options.log, closing.signal);

  return {
    port: (server.address() as AddressInfo).port,
    async close() {
      const cancel = env.clock.after(GRACE, () => server.closeAllConnections());
      const closed = new Promise((resolve) => server.close(resolve));
      closing.abort();
      await Promise.all([closed, housekeeping, reminding]);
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
