import { Device, type DeviceOptions } from "../../client/device.ts";
import { HttpRemote } from "../../client/http/http-remote.ts";
import { Http } from "../../client/http/http.ts";
import { NO_PEERS } from "../../client/no-peers.ts";
import type { RefusedEdit } from "../../client/replica/records.ts";
import type { SyncResult } from "../../client/sync/exchange.ts";
import { unsentCount } from "../../client/sync/status.ts";
import type { Id } from "../../domain/model/id.ts";
import type { Rows } from "../../domain/model/row-set.ts";
import type { Query } from "../../domain/queries/query.ts";
import { CommandError, RefusalError } from "../command-error.ts";
import type { Login } from "../device/login-file.ts";
import type { SqliteLocalStore } from "../device/sqlite-local-store.ts";
import { describeFailure, describeWaiting } from "../device/sync-words.ts";
import type { Terminal } from "../terminal.ts";
import { counted } from "../text/counted.ts";
import type { Done, Need, Plan, Taskbook } from "./taskbook.ts";

const THE_ROWS: Query<Rows> = { run: (rows) => rows, update: (_previous, _changes, rows) => rows };

export interface DeviceTaskbookOptions extends Pick<DeviceOptions, "clock" | "newId" | "random"> {
  readonly store: SqliteLocalStore;
  readonly login: Login;
  readonly fetch: typeof fetch;
  readonly terminal: Terminal;
  readonly patience: () => number;
}

/** The tasks of an account on a server, through the same device as the browser's. */
export class DeviceTaskbook implements Taskbook {
  readonly userId: Id;
  readonly #device: Device;
  /** How the latest sync went. */
  #result: SyncResult | undefined;
  /** How long the server gets for what this command changed, if it changed anything. */
  #sending: { readonly patience?: number } | undefined;

  private constructor(private readonly options: DeviceTaskbookOptions) {
    const { userId, url, token } = options.login;
    const remote = new HttpRemote(new Http({ ...options, baseUrl: url, token }));
    this.userId = userId;
    // A command is too short-lived to listen to others. It meets them in the journal, which they all share.
    this.#device = new Device({ ...options, userId, remote, peers: NO_PEERS });
  }

  static async open(options: DeviceTaskbookOptions): Promise<DeviceTaskbook> {
    const book = new DeviceTaskbook(options);
    await book.#reconcile();
    return book;
  }

  get unsent(): number {
    return unsentCount(this.#device.replica.state.peek());
  }

  get refused(): readonly RefusedEdit[] {
    return this.#device.replica.state.peek().head.refused;
  }

  /** Runs a command, then sends what it changed, and says what is left over. */
  async visit<Value>(work: (book: Taskbook) => Promise<Value>): Promise<Value> {
    const { terminal, login } = this.options;
    if (!this.#device.replica.state.peek().head.filled) {
      const first = await this.sync();
      if (!first.ok) throw new CommandError(describeFailure(first.error.kind, login.url));
    }
    const value = await work(this);
    if (this.#sending) await this.sync(this.#sending.patience);
    if (this.#result?.ok === false)
      terminal.note(`${describeFailure(this.#result.error.kind, login.url)} ${describeWaiting(this.unsent)}`);
    if (this.refused.length > 0)
      terminal.note(`The server refused ${counted(this.refused.length, "edit")}: see "tickmark sync".`);
    return value;
  }

  async read(): Promise<Rows> {
    await this.sync(this.options.patience());
    return this.#rows();
  }

  async change<Made extends Plan>(
    need: Need,
    makePlan: (rows: Rows) => Made,
    onProgress?: unknown,
  ): Promise<Done<Made>> {
    // A plan that reads tasks, or finds a list missing, should have the latest.
    const wantsLatest =
      need.tasks === "all" ||
      Boolean(need.endings?.length) ||
      makePlan(this.#rows()).intents.some(({ name }) => name === "addList");
    const isInReach = !wantsLatest || (await this.sync(this.options.patience())).ok;
    const done = await this.options.store.alone(async () => {
      await this.#reconcile();
      const plan = makePlan(this.#rows());
      const outcome = this.#device.replica.apply(plan.intents);
      if (!outcome.ok) throw new RefusalError(outcome.error);
      await this.#reconcile();
      return { plan, changes: outcome.value };
    });
    // If the server was silent just now, only long work waits for it again.
    if (onProgress) this.#sending = {};
    else if (isInReach) this.#sending = { patience: this.options.patience() };
    return done;
  }

  /** Sends and fetches. It is safe to run out of patience at any point. */
  async sync(patience?: number): Promise<SyncResult> {
    const { clock, terminal } = this.options;
    const running = new AbortController();
    const cancel = patience === undefined ? undefined : clock.after(patience, () => running.abort());
    let most = 0;
    const unwatch = this.#device.status.subscribe((status) => {
      if (status.kind !== "receiving") return;
      most = Math.max(most, status.remaining);
      terminal.progress("Fetching", most - status.remaining, most);
    });
    this.#result = await this.#device.sync(running.signal);
    unwatch();
    cancel?.();
    terminal.endProgress();
    return this.#result;
  }

  async dismiss(edits: readonly RefusedEdit[]): Promise<void> {
    for (const { sequence } of edits) await this.#device.replica.dismissRefusal(sequence);
  }

  #rows(): Rows {
    return this.#device.replica.observe(THE_ROWS).peek();
  }

  async #reconcile(): Promise<void> {
    if (!(await this.#device.replica.reconcile()))
      throw new CommandError(describeFailure("storage", this.options.login.url));
  }
}
