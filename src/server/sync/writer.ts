import type { Id } from "../../domain/model/id.ts";
import { membersOf, netChanges, spaceOf, type Change } from "../../domain/model/row.ts";
import { applyMutation, type Mutation } from "../../domain/mutations/mutation.ts";
import type { Refusal } from "../../domain/mutations/refusal.ts";
import type { Result } from "../../domain/result.ts";
import type { Environment } from "../environment.ts";
import type { Entry, Tables } from "../storage/store.ts";
import { RowLoader } from "./row-loader.ts";

const STAMP_LENGTH = 12;

/** Applies one person's mutations inside a write transaction. */
export class Writer {
  readonly #loader: RowLoader;
  readonly changes: Change[] = [];

  constructor(
    readonly tables: Tables,
    private readonly userId: Id,
  ) {
    this.#loader = new RowLoader(tables.spaces);
  }

  /** Loads what many mutations need in a few queries, where each would make its own. */
  async prepare(mutations: readonly Mutation[]): Promise<void> {
    if (mutations.length < 2) return;
    await this.#loader.run((rows) => mutations.map((mutation) => applyMutation(rows, this.userId, mutation)));
  }

  async apply(mutation: Mutation): Promise<Result<Change[], Refusal>> {
    const outcome = await this.#loader.run((rows) => applyMutation(rows, this.userId, mutation));
    if (outcome.ok) {
      this.#loader.write(outcome.value);
      for (const change of outcome.value) this.changes.push(change);
    }
    return outcome;
  }
}

/** Runs work as one person, commits what it changed, and only then tells everyone concerned. */
export async function writeAs<Value>(
  env: Environment,
  userId: Id,
  work: (writer: Writer) => Promise<Value>,
): Promise<Value> {
  const { value, audience } = await env.store.write(async (tables) => {
    await tables.spaces.lockVisibleTo(userId);
    const writer = new Writer(tables, userId);
    return { value: await work(writer), audience: await commitChanges(env, tables, writer.changes) };
  });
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
  for (const { id, before, after } of netChanges(changes)) {
    if (before && (!after || spaceOf(after) !== spaceOf(before)))
      add(spaceOf(before), { id, row: undefined });
    if (after) add(spaceOf(after), { id, row: after });
    if (before) formerMembers.push(...Object.keys(membersOf(before)));
  }
  if (entries.size === 0) return [];
  await tables.spaces.commit({ entries, stamp: env.newSecret().slice(0, STAMP_LENGTH), at: env.clock.now() });
  return [...new Set([...formerMembers, ...(await tables.spaces.memberIds([...entries.keys()]))])];
}
