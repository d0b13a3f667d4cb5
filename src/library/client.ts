import type { ListJson, TaskJson } from "../protocol/task-json.ts";

/** Fields that are left out stay as they are. */
export interface TaskChanges extends Partial<
  Omit<TaskJson, "id" | "repeat" | "completedAt" | "createdAt" | "updatedAt">
> {
  readonly repeat?: { readonly rule: string; readonly from?: "due" | "completion" } | null;
}

export interface NewTask extends TaskChanges {
  readonly title: string;
}

export interface QueryOptions {
  /** By default the active tasks, unless the query mentions `is:completed`. */
  readonly state?: "active" | "completed" | "all";
}

/**
 * One account, held in memory and kept in step with its server. Reads and changes answer at once, and changes are
 * sent in the background. What cannot be done throws a `TickmarkError`, and changes nothing.
 */
export interface Client {
  /** The tasks that match a query in the search language, soonest due first. */
  tasks(query?: string, options?: QueryOptions): TaskJson[];
  /** Calls the listener now, and again whenever the answer changes, until the returned function is called. */
  observe(query: string, listener: (tasks: TaskJson[]) => void, options?: QueryOptions): () => void;
  task(id: string): TaskJson | undefined;
  /** The Inbox comes first. */
  lists(): ListJson[];

  add(task: NewTask): TaskJson;
  edit(id: string, changes: TaskChanges): TaskJson;
  /** A repeating task moves on to its next date. */
  complete(id: string): TaskJson;
  reopen(id: string): TaskJson;
  /** Moves a task to the trash. */
  delete(id: string): void;
  restore(id: string): TaskJson;
  addList(name: string): ListJson;

  /** Resolves once the server has every change made so far, and its news is here. Rejects if it refused one. */
  synced(): Promise<void>;
  /** Sends what is unsent, then disconnects so that the process can exit. Rejects if a change was lost. */
  close(): Promise<void>;
}
