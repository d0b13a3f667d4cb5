import type { List } from "../domain/model/list.ts";
import type { Task } from "../domain/model/task.ts";
import { issueCredential } from "../server/accounts/credentials.ts";
import { createApp } from "../server/app.ts";
import { INBOX, ME } from "../testing/builders.ts";
import { MemoryServer } from "../testing/fakes/memory-server.ts";
import { VirtualClock } from "../testing/virtual-clock.ts";
import type { Client } from "./client.ts";
import { connect } from "./connect.ts";
import { TickmarkError } from "./error.ts";

export interface TestServerOptions {
  /** Made with `aTask`. They are in the Inbox unless they name a list. */
  readonly tasks?: readonly Task[];
  /** Made with `aList`. */
  readonly lists?: readonly List[];
  readonly clock?: VirtualClock;
  /** UTC by default, so that a test gives the same result everywhere. */
  readonly timeZone?: string;
}

/** The real server, with one account, in memory. It is also all that `connect` needs: `connect(server)`. */
export interface TestServer {
  readonly url: string;
  readonly token: string;
  readonly timeZone: string;
  readonly clock: VirtualClock;
  /** Reaches this server, REST API included, whatever the URL's host. */
  readonly fetch: typeof fetch;
  connect(): Promise<Client>;
}

export async function createTestServer(options: TestServerOptions = {}): Promise<TestServer> {
  const { tasks = [], lists = [], clock = new VirtualClock(), timeZone = "UTC" } = options;
  checkSeed(tasks, lists);
  const env = new MemoryServer(clock);
  await env.seedUser();
  await env.seed(...lists, ...tasks);
  const app = createApp(env, {
    log: console,
    addressOf: () => "memory",
    closing: new AbortController().signal,
    timeZone,
  });

  const server: TestServer = {
    url: "http://tickmark.test",
    token: await issueCredential(env, ME, "token", "Test"),
    timeZone,
    clock,
    async fetch(input, init) {
      const signal = init?.signal ?? undefined;
      signal?.throwIfAborted();
      const response = await app.fetch(new Request(input, init));
      // As over a socket, aborting a request ends its reply.
      return new Response(response.body?.pipeThrough(new TransformStream(), { signal }), response);
    },
    connect: () => connect(server),
  };
  return server;
}

/** Either slip would make a row vanish without a word. */
function checkSeed(tasks: readonly Task[], lists: readonly List[]): void {
  const ids = new Set([ME, INBOX]);
  for (const { id } of [...lists, ...tasks]) {
    if (ids.has(id))
      throw new TickmarkError("idTaken", `The id "${id}" is taken. Give each row its own.`, "id");
    ids.add(id);
  }
  const stray = tasks.find(({ listId }) => listId !== INBOX && !lists.some(({ id }) => id === listId));
  if (stray) throw new TickmarkError("notFound", `There is no list with the id "${stray.listId}".`, "listId");
}
