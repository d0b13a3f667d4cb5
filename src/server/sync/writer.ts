import type { Clock } from "../../domain/clock.ts";
import type { Id } from "../../domain/model/id.ts";
import { mayEdit, type List } from "../../domain/model/list.ts";
import { find, membersOf, netChanges, spaceOf, type Change, type RowSource } from "../../domain/model/row.ts";
import type { Task } from "../../domain/model/task.ts";
import { applyMutation, stamped, type Mutation } from "../../domain/mutations/mutation.ts";
import type { Refusal, Verdict } from "../../domain/mutations/refusal.ts";
import { withoutMember } from "../../domain/mutations/sharing.ts";
import { shortfallOf } from "../../domain/mutations/shortfall.ts";
import { alertSpan } from "../../domain/reminders/alerts.ts";
import { ok, type Result } from "../../domain/result.ts";
import type { Environment } from "../environment.ts";
import type { Entry, Space, Tables, WriteOptions } from "../storage/store.ts";
import type { Watch } from "../storage/web-push-port.ts";
import { RowLoader } from "./row-loader.ts";

const STAMP_LENGTH = 12;

/** Applies one person's mutations inside a write transaction. */
export class Writer {
  readonly #loader: RowLoader;
  readonly changes: Change[] = [];

  constructor(
    readonly tables: Tables,
    private readonly userId: Id,
    /** The spaces that this transaction has locked. */
    readonly locked: ReadonlyMap<Id, Space>,
    private readonly clock: Clock,
  ) {
    // A list that was shared after the locks were taken is not safe to write to, so it does not count as shared yet.
    this.#loader = new RowLoader(tables.spaces, (row) =>
      row.kind === "list" && !locked.has(row.id) ? withoutMember(row, userId) : row,
    );
  }

  /** Loads what many mutations need in a few queries, where each would make its own. */
  async prepare(mutations: readonly Mutation[]): Promise<void> {
    if (mutations.length < 2) return;
    await this.#loader.run((rows) => mutations.map((mutation) => applyMutation(rows, this.userId, mutation)));
  }

  async apply(mutation: Mutation): Promise<Result<Change[], Refusal>> {
    const outcome = await this.#loader.run((rows) => applyMutation(rows, this.userId, mutation));
    if (!outcome.ok) return outcome;
    const now = this.clock.now();
    const changes = outcome.value.map((change) => stamped(change, mutation, now));
    this.#loader.write(changes);
    for (const change of changes) this.changes.push(change);
    return ok(changes);
  }

  /** Applies a mutation, and gives what its author must be told: why it did nothing, or not everything. */
  async attempt(mutation: Mutation): Promise<Verdict> {
    const outcome = await this.apply(mutation);
    return outcome.ok ? this.#loader.run((rows) => shortfallOf(rows, this.userId, mutation)) : outcome.error;
  }

  /** Asks about the rows as this transaction has left them so far. The question must be pure. */
  look<Answer>(question: (rows: RowSource) => Answer): Promise<Answer> {
    return this.#loader.run(question);
  }

  /** Notes on a row what CalDAV clients know of it. That is no edit: no device makes one, and none undoes it. */
  async annotate<Subject extends Task | List>(
    before: Subject,
    note: Pick<Subject, "caldav"> & Partial<Pick<Task, "updatedAt">>,
  ): Promise<void> {
    if (!mayEdit(await this.look((rows) => find(rows, "list", spaceOf(before))), this.userId))
      throw new Error("Only someone who may edit a list can annotate its rows");
    const change = { id: before.id, before, after: { ...before, ...note } as Task | List };
    this.#loader.write([change]);
    this.changes.push(change);
  }
}

/** Runs work as one person, commits what it changed, and only then tells everyone concerned. */
export async function writeAs<Value>(
  env: Environment,
  userId: Id,
  work: (writer: Writer) => Promise<Value>,
  options?: WriteOptions,
): Promise<Value> {
  const { value, audience } = await env.store.write(async (tables) => {
    const locked = await tables.spaces.lockVisibleTo(userId);
    const writer = new Writer(tables, userId, new Map(locked.map((space) => [space.id, space])), env.clock);
    return { value: await work(writer), audience: await commitChanges(env, tables, writer.changes) };
  }, options);
  env.news.tell(audience);
  return value;
}

/** Writes changes into their spaces, and gives the ids of the people who should hear of it. */
export async function commitChanges(
  env: Environment,
  tables: Tables,
  changes: readonly Change[],
): Promise<Id[]> {
  const entries = new Map<Id, Entry[]>();
  const add = (spaceId: Id, entry: Entry): void => {
    if (entries.get(spaceId)?.push(entry) === undefined) entries.set(spaceId, [entry]);
  };
  const formerMembers: Id[] = [];
  const watches: Watch[] = [];
  for (const { id, before, after } of [...netChanges(changes), ...fleeting(changes)]) {
    if (before && (!after || spaceOf(after) !== spaceOf(before)))
      add(spaceOf(before), { id, row: undefined });
    if (after) add(spaceOf(after), { id, row: after });
    const span = after?.kind === "task" && alertSpan(after);
    if (span) watches.push({ taskId: id, startsAt: span.from, endsAt: span.until });
    if (before) formerMembers.push(...Object.keys(membersOf(before)));
  }
  if (entries.size === 0) return [];
  await tables.webPush.watch(watches);
  await tables.spaces.commit({ entries, stamp: env.newSecret().slice(0, STAMP_LENGTH), at: env.clock.now() });
  return [...new Set([...formerMembers, ...(await tables.spaces.memberIds([...entries.keys()]))])];
}

/** The purges of rows that came and went in one commit. They need marks too, or a give-back would revive them. */
function fleeting(changes: readonly Change[]): Change[] {
  const made = new Map<Id, boolean>();
  const last = new Map<Id, Change>();
  for (const change of changes) {
    if (!made.has(change.id)) made.set(change.id, !change.before);
    last.set(change.id, change);
  }
  return [...last.values()].filter(({ id, after }) => !after && made.get(id));
}
