import { Zone, type Here } from "../domain/dates/zone.ts";
import type { Id } from "../domain/model/id.ts";
import { byRank } from "../domain/model/rank.ts";
import type { Change } from "../domain/model/row.ts";
import type { Task } from "../domain/model/task.ts";
import { planImport, type Plan } from "../formats/plan.ts";
import { readImport, type Reading, type ReadOptions } from "../formats/read.ts";
import { describeProblem } from "../formats/words.ts";
import { readMutation } from "../protocol/mutations.ts";
import { ME } from "./builders.ts";
import { Workbench } from "./workbench.ts";

/** A Monday morning in Berlin. */
export const HERE: Here = { now: Date.parse("2026-12-21T09:00Z"), zone: new Zone("Europe/Berlin") };

type FileOptions = Partial<ReadOptions> & { readonly name?: string };

export function tryToRead(
  content: string | Uint8Array,
  { name = "file", ...options }: FileOptions = {},
): ReturnType<typeof readImport> {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  return readImport({ name, bytes }, { here: HERE, ...options });
}

/** For a file that must be readable. */
export function read(content: string | Uint8Array, options?: FileOptions): Reading {
  const reading = tryToRead(content, options);
  if (!reading.ok) throw new Error(describeProblem(reading.error));
  return reading.value;
}

/** An account to import into. */
export class ImportBench extends Workbench {
  userId: Id = ME;

  /** Plans and applies, with each intent passing through the wire's schema as it would on its way to a server. */
  import(reading: Reading, list?: string): Plan & { changes: Change[] } {
    const plan = planImport(reading, { rows: this, userId: this.userId, here: HERE, list });
    const received = plan.intents.map((intent) => {
      const mutation = readMutation(JSON.parse(JSON.stringify({ ...intent, at: this.now })));
      if (!mutation) throw new Error("A server could not read the plan.");
      return mutation;
    });
    return { ...plan, changes: this.apply(received, this.userId) };
  }

  /** Those that are not in the trash. */
  get tasks(): Task[] {
    return [...this.all("task")].filter(({ deletedAt }) => deletedAt === null).sort(byRank);
  }

  titled(title: string): Task {
    return this.task(this.tasks.find((task) => task.title === title)?.id ?? title);
  }
}
