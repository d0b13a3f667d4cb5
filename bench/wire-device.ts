import { randomUUID } from "node:crypto";
import { Agent, request } from "node:http";
import { gunzipSync } from "node:zlib";
import { SYNC_PATHS } from "../src/protocol/sync.ts";
import { timed } from "./measure.ts";

export const CONNECTIONS = 64;

/** Sends what a device sends, over one connection of its own, and keeps no rows. A wrong answer is an error. */
export class WireDevice {
  readonly #agent = new Agent({ keepAlive: true, maxSockets: 1, timeout: 60_000 });
  readonly #deviceId = randomUUID();
  #sequence = 0;
  #added;
  cursors = {};

  constructor(
    readonly account,
    public port,
  ) {}

  /** Gives the rows of one page, and how many are still to come. */
  async pull() {
    const { spaces, remaining, refusals } = await this.#post(SYNC_PATHS.pull, { settled: 0 });
    if (refusals.length > 0) throw new Error(`An edit was refused: ${refusals[0].reason}.`);
    for (const { id, cursor } of spaces) this.cursors[id] = cursor;
    return { rows: spaces.flatMap(({ rows }) => rows), remaining };
  }

  async catchUp() {
    while ((await this.pull()).remaining > 0);
    return this;
  }

  /** By turns, adds a task to the Inbox and renames it. */
  edit() {
    if (this.#sequence % 2 === 1) return this.rename(this.#added);
    this.#added = randomUUID();
    return this.#push("addTask", {
      id: this.#added,
      listId: this.account.listIds[0],
      title: "Call the dentist",
    });
  }

  /** Gives the new title. */
  async rename(id) {
    const title = `Call the dentist about visit ${this.#deviceId.slice(0, 4)}-${this.#sequence}`;
    await this.#push("editTask", { id, set: { title } });
    return title;
  }

  async #push(name, args) {
    const settled = this.#sequence++;
    const mutation = { name, args, at: new Date().toISOString() };
    const mutations = [{ sequence: this.#sequence, mutation }];
    const { lastSequence } = await this.#post(SYNC_PATHS.push, { settled, mutations });
    if (lastSequence !== this.#sequence) throw new Error("An edit was not applied.");
  }

  /** Opens an event stream on a connection of its own. Resolves at the first event, which comes at once. */
  listen() {
    return new Promise((resolve, reject) => {
      const options = { ...this.#to(SYNC_PATHS.events), agent: false };
      const asking = request(options, (stream) => {
        if (stream.statusCode !== 200) reject(new Error(`An event stream gave ${stream.statusCode}.`));
        stream.on("error", reject).on("data", (part) => part.includes("event: pull") && stream.emit("pull"));
        stream.once("pull", () => resolve(stream));
      });
      asking.on("error", reject).end();
    });
  }

  #to(path) {
    const headers = { authorization: `Bearer ${this.account.token}`, "accept-encoding": "gzip" };
    return { host: "127.0.0.1", port: this.port, path, headers };
  }

  #post(path, more) {
    const body = { userId: this.account.userId, deviceId: this.#deviceId, cursors: this.cursors, ...more };
    return new Promise((resolve, reject) => {
      const asking = request({ ...this.#to(path), method: "POST", agent: this.#agent }, (reply) => {
        const parts = [];
        reply.on("error", reject).on("data", (part) => parts.push(part));
        reply.on("end", () => {
          const bytes = Buffer.concat(parts);
          const text = String(reply.headers["content-encoding"] ? gunzipSync(bytes) : bytes);
          if (reply.statusCode === 200) resolve(JSON.parse(text));
          else reject(new Error(`${path} gave ${reply.statusCode}: ${text}`));
        });
      });
      asking.on("error", reject).end(JSON.stringify(body));
    });
  }
}

/** Each device sends its next edit as soon as its last is acknowledged. */
export async function pushesPerSecond(devices, milliseconds) {
  const end = performance.now() + milliseconds;
  let count = 0;
  async function keepPushing(device) {
    for (; performance.now() < end; count++) await device.edit();
  }
  const time = await timed(() => Promise.all(devices.map(keepPushing)));
  return (count * 1000) / time;
}

export const catchUp = (devices) => Promise.all(devices.map((device) => device.catchUp()));
export const perSecond = (rate) => `${Math.round(rate).toLocaleString("en")} a second`;
