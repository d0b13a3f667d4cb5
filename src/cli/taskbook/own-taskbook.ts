import { instantAt } from "../../domain/clock.ts";
import type { Id } from "../../domain/model/id.ts";
import { RowSet, type Rows } from "../../domain/model/row-set.ts";
import { netChanges, spaceOf } from "../../domain/model/row.ts";
import type { Task } from "../../domain/model/task.ts";
import { firstUser } from "../../server/accounts/first-user.ts";
import type { Environment } from "../../server/environment.ts";
import { everythingIn } from "../../server/storage/everything-in.ts";
import type { SpaceTable } from "../../server/storage/store.ts";
import { writeAs } from "../../server/sync/writer.ts";
import { RefusalError } from "../command-error.ts";
import { shortId } from "../tasks/short-ids.ts";
import type { Done, Need, Plan, Taskbook } from "./taskbook.ts";

/** The tasks of the first user of the folder's own database. A change is planned and made in one transaction. */
export class OwnTaskbook implements Taskbook {
  private constructor(
    private readonly env: Environment,
    readonly userId: Id,
  ) {}

  static async open(env: Environment): Promise<OwnTaskbook> {
    return new OwnTaskbook(env, (await firstUser(env)).id);
  }

  read(need: Need): Promise<Rows> {
    return this.env.store.read(async ({ spaces }) => {
      const spaceIds = (await spaces.visibleTo(this.userId)).map(({ id }) => id);
      return load(spaces, spaceIds, need);
    });
  }

  change<Made extends Plan>(
    need: Need,
    makePlan: (rows: Rows) => Made,
    onProgress?: (done: number, total: number) => void,
  ): Promise<Done<Made>> {
    return writeAs(this.env, this.userId, async (writer) => {
      const plan = makePlan(await load(writer.tables.spaces, [...writer.locked.keys()], need));
      const at = instantAt(this.env.clock.now());
      for (const [index, intent] of plan.intents.entries()) {
        onProgress?.(index, plan.intents.length);
        const outcome = await writer.apply({ ...intent, at });
        if (!outcome.ok) throw new RefusalError(outcome.error);
      }
      return { plan, changes: netChanges(writer.changes) };
    });
  }
}

async function load(spaces: SpaceTable, spaceIds: Id[], { tasks, sieve, endings = [] }: Need): Promise<Rows> {
  if (tasks === "all") return everythingIn(spaces, spaceIds);
  const open = tasks ? await spaces.openTasks(spaceIds, { taggedOnly: tasks === "tagged", sieve }) : [];
  const tasksEndingIn = async (ends: readonly string[]): Promise<Task[]> =>
    (await spaces.rowsEndingIn(ends))
      .filter((row) => row.kind === "task")
      .filter((task) => spaceIds.includes(spaceOf(task)));
  const named = await tasksEndingIn(endings);
  const alike = sieve ? await tasksEndingIn(open.map(({ id }) => shortId(id))) : [];
  const around = new Set([
    ...spaceIds,
    ...named.flatMap(({ parentId }) => parentId ?? []),
    ...[...open, ...named].flatMap((row) => (row.kind === "task" ? (row.sectionId ?? []) : [])),
  ]);
  const held = await spaces.rowsHeldBy(named.map(({ id }) => id));
  return new RowSet([...open, ...named, ...alike, ...held, ...(await spaces.rows([...around]))]);
}
