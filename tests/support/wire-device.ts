import { randomUUID } from "node:crypto";
import { SYNC_PATHS } from "../../src/protocol/sync.ts";

export const PASSWORD = "long enough";

/** A device that speaks the sync protocol and no more, so that a test sees each acknowledgement. */
export class WireDevice {
  deviceId = randomUUID();
  acknowledged = 0;
  cursors = {};
  rows = new Map();

  constructor(readonly account) {}

  /** Makes an account, and a first device of it. */
  static async signUp(server, name = "home") {
    await server.run(["user", "add", name, "--password-stdin"], { input: PASSWORD });
    const token = (await server.run(["token", "create", name])).stdout.trim();
    const headers = { authorization: `Bearer ${token}` };
    const { account } = await (await fetch(`${server.url}/api/session`, { headers })).json();
    const device = new WireDevice({ userId: account.id, token, headers });
    await device.pull(server);
    device.account.inboxId = [...device.rows.values()].find(({ kind }) => kind === "list").id;
    return device;
  }

  another() {
    return new WireDevice(this.account);
  }

  /** Pushes a new task as the next mutation. Until that is acknowledged, the next call sends the same number. */
  async add(server, title, notes = "") {
    const args = { id: randomUUID(), listId: this.account.inboxId, title, notes };
    const mutation = { name: "addTask", args, at: new Date().toISOString() };
    const mutations = [{ sequence: this.acknowledged + 1, mutation }];
    this.acknowledged = (await this.#post(server, SYNC_PATHS.push, { mutations })).lastSequence;
  }

  /** Pulls on from its cursors, and gives the titles of all the tasks that it then holds. */
  async pull(server) {
    for (let remaining = 1; remaining > 0;) {
      const page = await this.#post(server, SYNC_PATHS.pull, { cursors: this.cursors });
      for (const { id, cursor, rows } of page.spaces) {
        this.cursors[id] = cursor;
        for (const row of rows) this.rows.set(row.id, row);
      }
      remaining = page.remaining;
    }
    return [...this.rows.values()].flatMap((row) => (row.kind === "task" ? [row.title] : [])).sort();
  }

  /** Opens an event stream, reads its greeting, and gives a function that reads what comes next. */
  async listen(server) {
    const { body } = await fetch(server.url + SYNC_PATHS.events, { headers: this.account.headers });
    const reader = body.pipeThrough(new TextDecoderStream()).getReader();
    const next = async () => (await reader.read()).value;
    await next();
    return next;
  }

  async #post(server, path, fields) {
    const { userId, headers } = this.account;
    const body = JSON.stringify({ userId, deviceId: this.deviceId, settled: 0, ...fields });
    const response = await fetch(server.url + path, { method: "POST", headers, body });
    if (!response.ok) throw new Error(`The server answered ${response.status}.`);
    return response.json();
  }
}
