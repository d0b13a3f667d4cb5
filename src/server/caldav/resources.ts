import type { Id } from "../../domain/model/id.ts";
import type { Row } from "../../domain/model/row.ts";
import type { Task } from "../../domain/model/task.ts";
import { compareText } from "../../domain/values.ts";
import type { SpaceTable } from "../storage/store.ts";
import { nameOf, plainName, uidOf } from "./names.ts";
import type { Print, Printer } from "./printer.ts";

export const CALENDAR_TYPE = "text/calendar; charset=utf-8; component=VTODO";

/** A task, as a file in a calendar. */
export interface TaskResource extends Print {
  readonly task: Task;
  readonly name: string;
}

/** Reads the tasks of one list as resources. */
export class Resources {
  constructor(
    private readonly spaces: SpaceTable,
    private readonly listId: Id,
    private readonly printer: Printer,
  ) {}

  async all(): Promise<TaskResource[]> {
    const entries = await this.spaces.entriesAfter(this.listId, 0, Number.MAX_SAFE_INTEGER);
    return this.#written(this.#live(entries.map((entry) => this.printer.rowIn(entry))));
  }

  /** By name. It holds the resources with these names, and any that would have had one of them. */
  async named(names: readonly string[]): Promise<Map<string, TaskResource>> {
    const byId = this.#live(await this.spaces.rows(names.map((name) => name.replace(/\.ics$/, ""))));
    const wanted = new Set([...names, ...byId.flatMap(({ caldav }) => caldav?.name ?? [])]);
    const byName = this.#live(await this.spaces.tasksByCalDav("name", [...wanted]));
    const tasks = new Map([...byId, ...byName].map((task) => [task.id, task]));
    return new Map((await this.#written([...tasks.values()])).map((resource) => [resource.name, resource]));
  }

  async one(name: string): Promise<TaskResource | undefined> {
    return (await this.named([name])).get(name);
  }

  #live(rows: readonly (Row | undefined)[]): Task[] {
    return rows
      .filter((row) => row?.kind === "task")
      .filter(({ listId, deletedAt }) => listId === this.listId && deletedAt === null);
  }

  async #written(tasks: Task[]): Promise<TaskResource[]> {
    const uids = new Map(tasks.map((task) => [task.id, uidOf(task)]));
    const parentIds = tasks.flatMap(({ parentId }) =>
      parentId === null || uids.has(parentId) ? [] : parentId,
    );
    for (const parent of this.#live(await this.spaces.rows([...new Set(parentIds)])))
      uids.set(parent.id, uidOf(parent));

    const taken = new Set<string>();
    return tasks
      .sort((a, b) => compareText(a.id, b.id))
      .map((task) => {
        // A move or a restore in the app can bring two tasks of one name together. The second then goes by its id.
        const [name, uid] = taken.has(nameOf(task))
          ? [plainName(task.id), task.id]
          : [nameOf(task), uidOf(task)];
        taken.add(name);
        const parentUid = uids.get(task.parentId ?? "") ?? task.caldav?.awaitedUid ?? null;
        const { text, etag } = this.printer.print(task, uid, parentUid);
        return { task, name, text, etag };
      });
  }
}
