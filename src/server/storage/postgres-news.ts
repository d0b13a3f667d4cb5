import pg from "pg";
import { MINUTE, SECOND, type Clock } from "../../domain/clock.ts";
import type { Id } from "../../domain/model/id.ts";
import { InProcessNews, type News } from "../sync/news.ts";
import { connectionTo } from "./postgres.ts";

const CHANNEL = "tickmark";
/** A payload is this, or ids with a space between them. */
const EVERYONE = "*";
/** PostgreSQL refuses a longer one. */
const MOST_PAYLOAD_BYTES = 7999;
const QUERY_TIMEOUT = 10 * SECOND;
const RECONNECT_DELAY = SECOND;
const CHECK_INTERVAL = MINUTE;

/** News between processes, by LISTEN and NOTIFY on a connection that is in no transaction. */
export class PostgresNews implements News {
  readonly #here = new InProcessNews();
  readonly #unsent = new Set<Id>();
  #client: pg.Client | undefined;
  #connecting: Promise<void> | undefined;
  #sending: Promise<void> | undefined;
  #cancelTimer = (): void => undefined;
  #isClosed = false;

  private constructor(
    private readonly url: string,
    private readonly clock: Clock,
    private readonly onError: (error: unknown) => void,
  ) {}

  static async open(url: string, clock: Clock, onError: (error: unknown) => void): Promise<PostgresNews> {
    const news = new PostgresNews(url, clock, onError);
    await news.#connect();
    return news;
  }

  listen(id: Id, listener: () => void): () => void {
    return this.#here.listen(id, listener);
  }

  tell(ids: readonly Id[]): void {
    this.#here.tell(ids);
    this.#send(ids);
  }

  tellEveryone(): void {
    this.#here.tellEveryone();
    this.#send([EVERYONE]);
  }

  /** Sends what is still unsent first, since a command ends right after its write. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#connecting;
    while (this.#sending) await this.#sending;
    this.#cancelTimer();
    const client = this.#client;
    this.#client = undefined;
    await client?.end();
  }

  async #connect(): Promise<void> {
    const client = new pg.Client({
      ...connectionTo(this.url, "tickmark news"),
      query_timeout: QUERY_TIMEOUT,
    });
    client.on("error", (error) => this.#lose(client, error));
    try {
      await client.connect();
      const { rows } = await client.query<{ pid: number }>("select pg_backend_pid() as pid");
      client.on("notification", ({ processId, payload = "" }) => {
        if (processId === rows[0]?.pid) return;
        if (payload === EVERYONE) this.#here.tellEveryone();
        else this.#here.tell(payload.split(" "));
      });
      await client.query(`listen ${CHANNEL}`);
    } catch (error) {
      return this.#reconnectLater(client, error);
    }
    this.#client = client;
    this.#send([]);
    // Anything may have been missed while there was no connection.
    this.#here.tellEveryone();
    this.#keepChecking(client);
  }

  /** A connection can die without a sound. */
  #keepChecking(client: pg.Client): void {
    this.#cancelTimer = this.clock.after(CHECK_INTERVAL, () => {
      client.query("select 1").catch((error) => this.#lose(client, error));
      this.#keepChecking(client);
    });
  }

  #lose(client: pg.Client, error: unknown): void {
    if (client !== this.#client) return;
    this.#client = undefined;
    this.#reconnectLater(client, error);
  }

  #reconnectLater(failed: pg.Client, error: unknown): void {
    void failed.end();
    this.#cancelTimer();
    if (this.#isClosed) return;
    this.#cancelTimer = this.clock.after(RECONNECT_DELAY, () => void (this.#connecting = this.#connect()));
    this.onError(error);
  }

  /** One NOTIFY is under way at a time. All that is told meanwhile shares the next. */
  #send(more: readonly Id[]): void {
    for (const id of more) this.#unsent.add(id);
    const client = this.#client;
    if (!client || this.#sending || this.#unsent.size === 0) return;
    const ids = [...this.#unsent];
    this.#unsent.clear();
    this.#sending = client
      .query("select pg_notify($1, $2)", [CHANNEL, payloadFor(ids)])
      .catch((error) => {
        for (const id of ids) this.#unsent.add(id);
        this.#lose(client, error);
      })
      .then(() => {
        this.#sending = undefined;
        this.#send([]);
      });
  }
}

function payloadFor(ids: readonly Id[]): string {
  const payload = ids.join(" ");
  return ids.includes(EVERYONE) || Buffer.byteLength(payload) > MOST_PAYLOAD_BYTES ? EVERYONE : payload;
}
