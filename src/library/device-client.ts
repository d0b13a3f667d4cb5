import type { ReadonlySignal } from "@preact/signals-core";
import * as z from "zod/mini";
import type { Device } from "../client/device.ts";
import { unsentCount } from "../client/sync/status.ts";
import type { Clock } from "../domain/clock.ts";
import type { Here, Zone } from "../domain/dates/zone.ts";
import type { Id, NewId } from "../domain/model/id.ts";
import type { Rows } from "../domain/model/row-set.ts";
import { find, type RowOf } from "../domain/model/row.ts";
import type { Intent } from "../domain/mutations/mutation.ts";
import { allLists } from "../domain/queries/lists.ts";
import { orderBy } from "../domain/queries/orders.ts";
import { findTasks, TASK_STATES } from "../domain/search/find-tasks.ts";
import { FoldedTexts } from "../domain/search/match.ts";
import { completeTask } from "../domain/use-cases/complete-task.ts";
import { readInput, readSearch, refused } from "../protocol/input.ts";
import { newTask, taskChanges } from "../protocol/task-input.ts";
import { adding, changing, findLive } from "../protocol/task-intents.ts";
import { listJson, taskJson, type ListJson, type TaskJson } from "../protocol/task-json.ts";
import type { Client, NewTask, QueryOptions, TaskChanges } from "./client.ts";
import { TickmarkError } from "./error.ts";
import { errorOf, linkError, orThrow, refusalError } from "./failures.ts";
import { watch } from "./watch.ts";

export interface DeviceClientOptions {
  readonly device: Device;
  readonly userId: Id;
  readonly url: string;
  readonly zone: Zone;
  readonly clock: Clock;
  readonly newId: NewId;
  /** Aborting it stops the device. */
  readonly running: AbortController;
}

const asked = z.strictObject({ query: z.string(), state: z.optional(z.enum(TASK_STATES)) });
const named = z.object({ name: z.string() });

/** The client's face on the same device that the app runs on. */
export class DeviceClient implements Client {
  readonly #options: DeviceClientOptions;
  /** The rows change in place, so each change gives them a new wrapper. */
  readonly #latest: ReadonlySignal<{ readonly rows: Rows }>;
  readonly #texts = new FoldedTexts();
  readonly #watches = new Set<() => void>();

  constructor(options: DeviceClientOptions) {
    this.#options = options;
    this.#latest = options.device.replica.observe({
      run: (rows) => ({ rows }),
      update: (_previous, _changes, rows) => ({ rows }),
    });
  }

  tasks(query = "", options: QueryOptions = {}): TaskJson[] {
    const { state } = orThrow(readInput(asked, { ...options, query }));
    const { userId, zone, clock } = this.#options;
    const context = { userId, zone, now: zone.wallAt(clock.now()), texts: this.#texts };
    const search = orThrow(readSearch("query", query));
    const rows = this.#rows;
    return findTasks(rows, search, { ...context, state, order: orderBy("due", zone) }).map((task) =>
      taskJson(task, rows),
    );
  }

  observe(query: string, listener: (tasks: TaskJson[]) => void, options?: QueryOptions): () => void {
    this.#mustBeOpen();
    const { clock } = this.#options;
    const stop = watch({ source: this.#latest, ask: () => this.tasks(query, options), listener, clock });
    this.#watches.add(stop);
    return () => {
      if (this.#watches.delete(stop)) stop();
    };
  }

  task(id: Id): TaskJson | undefined {
    const task = findLive(this.#rows, "task", id);
    return task && taskJson(task, this.#rows);
  }

  lists(): ListJson[] {
    return allLists().run(this.#rows).map(listJson);
  }

  add(task: NewTask): TaskJson {
    const id = this.#options.newId();
    const inboxId = this.lists()[0]?.id ?? "";
    return this.#change(id, orThrow(adding(this.#rows, id, orThrow(readInput(newTask, task)), inboxId)));
  }

  edit(id: Id, changes: TaskChanges): TaskJson {
    const fields = orThrow(readInput(taskChanges, changes));
    return this.#change(id, orThrow(changing(this.#rows, this.#live("task", id), fields, this.#here)));
  }

  complete(id: Id): TaskJson {
    return this.#change(id, [completeTask(this.#live("task", id), this.#here)]);
  }

  reopen(id: Id): TaskJson {
    return this.#change(id, [{ name: "reopenTask", args: { id: this.#live("task", id).id } }]);
  }

  delete(id: Id): void {
    this.#apply([{ name: "trash", args: { ids: [this.#live("task", id).id] } }]);
  }

  restore(id: Id): TaskJson {
    this.#live("list", find(this.#rows, "task", id)?.listId ?? "");
    return this.#change(id, [{ name: "restore", args: { ids: [id] } }]);
  }

  addList(name: string): ListJson {
    const id = this.#options.newId();
    this.#apply([{ name: "addList", args: { id, ...orThrow(readInput(named, { name })) } }]);
    return listJson(this.#live("list", id));
  }

  async synced(): Promise<void> {
    this.#mustBeOpen();
    const { device, running, url } = this.#options;
    const result = await device.sync(running.signal);
    if (!result.ok) {
      this.#mustBeOpen();
      throw linkError(result.error.kind, url);
    }
    await this.#reportRefusals();
  }

  async close(): Promise<void> {
    const { device, running } = this.#options;
    if (running.signal.aborted) return;
    for (const stop of this.#watches) stop();
    this.#watches.clear();
    try {
      while (unsentCount(device.replica.state.peek()) > 0) await this.synced();
      await this.#reportRefusals();
    } finally {
      running.abort();
    }
  }

  get #rows(): Rows {
    return this.#latest.peek().rows;
  }

  get #here(): Here {
    return { now: this.#options.clock.now(), zone: this.#options.zone };
  }

  #live<K extends "task" | "list">(kind: K, id: Id): RowOf<K> {
    const row = findLive(this.#rows, kind, id);
    if (!row) throw errorOf(refused("notFound", "id"));
    return row;
  }

  #change(id: Id, intents: readonly Intent[]): TaskJson {
    this.#apply(intents);
    return taskJson(this.#live("task", id), this.#rows);
  }

  #apply(intents: readonly Intent[]): void {
    this.#mustBeOpen();
    const outcome = this.#options.device.replica.apply(intents);
    if (!outcome.ok) throw errorOf(refused(outcome.error));
  }

  /** Each refusal is reported once. */
  async #reportRefusals(): Promise<void> {
    const { replica } = this.#options.device;
    const [first, ...others] = replica.state.peek().head.refused;
    if (!first) return;
    for (const { sequence } of [first, ...others]) await replica.dismissRefusal(sequence);
    throw refusalError(first, others);
  }

  #mustBeOpen(): void {
    if (this.#options.running.signal.aborted) throw new TickmarkError("closed", "This client is closed.");
  }
}
