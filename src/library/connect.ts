import { v7 as uuid } from "uuid";
import * as z from "zod/mini";
import { Device } from "../client/device.ts";
import { httpAccounts } from "../client/http/http-accounts.ts";
import { HttpRemote } from "../client/http/http-remote.ts";
import { Http } from "../client/http/http.ts";
import { MemoryLocalStore } from "../client/memory-local-store.ts";
import { NO_PEERS } from "../client/no-peers.ts";
import type { Clock } from "../domain/clock.ts";
import { Zone } from "../domain/dates/zone.ts";
import { readInput } from "../protocol/input.ts";
import { zoneName } from "../protocol/task-input.ts";
import { systemClock } from "../system/clock.ts";
import { systemZone } from "../system/zone.ts";
import type { Client } from "./client.ts";
import { DeviceClient } from "./device-client.ts";
import { linkError, orThrow } from "./failures.ts";

// The library's composition root.

export interface ConnectOptions {
  /** Such as `http://127.0.0.1:7373`. */
  readonly url: string;
  /** From `tickmark token create`, or from Settings in the app. */
  readonly token: string;
  /** Where "today" is. By default, this machine's zone. */
  readonly timeZone?: string;
  readonly fetch?: typeof fetch;
  readonly clock?: Clock;
}

const connectOptions = z.object({
  url: z.url({ protocol: /^https?$/, error: "Expected an address that starts with http:// or https://" }),
  token: z.string().check(z.trim(), z.regex(/^[!-~]+$/, "Expected a token")),
  timeZone: z.optional(zoneName),
});

/** Resolves once the whole account is in memory. */
export async function connect(options: ConnectOptions): Promise<Client> {
  const { url, token, timeZone } = orThrow(readInput(connectOptions, options));
  const { fetch = globalThis.fetch, clock = systemClock } = options;
  const http = new Http({ baseUrl: url, token, fetch, clock });
  const running = new AbortController();

  const session = await httpAccounts(http).session(running.signal);
  if (!session.ok) throw linkError(session.error.code, url);
  if (!session.value.account) throw linkError("signedOut", url);

  const userId = session.value.account.id;
  const newId = (): string => uuid();
  const ports = { store: new MemoryLocalStore(), remote: new HttpRemote(http), peers: NO_PEERS };
  const device = new Device({ userId, clock, newId, random: Math.random, ...ports });
  const filled = await device.sync(running.signal);
  if (!filled.ok) throw linkError(filled.error.kind, url);

  device.start(running.signal);
  const zone = timeZone === undefined ? systemZone() : new Zone(timeZone);
  return new DeviceClient({ device, userId, url, zone, clock, newId, running });
}
