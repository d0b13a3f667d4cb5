import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { NewId } from "../domain/model/id.ts";
import type { Change } from "../domain/model/row.ts";
import { codeOf } from "../server/startup-error.ts";
import { CommandError } from "./command-error.ts";

const FORMAT = 1;
const MOST_STEPS = 100;

/** What one command did. */
export interface Step {
  /** What the command said. */
  readonly summary: string;
  readonly changes: readonly Change[];
}

/** One person's latest steps, a file each. Processes need no lock, since only one of them can rename a file. */
export class UndoLog {
  /** The ids must sort by time. */
  constructor(
    private readonly folder: string,
    private readonly newId: NewId,
  ) {}

  record(step: Step): void {
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    const file = join(this.folder, `${this.newId()}.json`);
    writeFileSync(`${file}.new`, JSON.stringify({ format: FORMAT, ...step }), { mode: 0o600 });
    renameSync(`${file}.new`, file);
    for (const old of this.#files().slice(0, -MOST_STEPS)) rmSync(old, { force: true });
  }

  /** Hands the latest step to the work, if there is one. The step is used up, unless the work throws. */
  async takeLatest<Value>(work: (step: Step) => Promise<Value>): Promise<Value | undefined> {
    const file = this.#files().findLast(claim);
    if (file === undefined) return undefined;
    try {
      const step = readStep(`${file}.taken`);
      const value = step && (await work(step));
      rmSync(`${file}.taken`);
      if (step) return value;
    } catch (error) {
      renameSync(`${file}.taken`, file);
      throw error;
    }
    throw new CommandError("The record of the latest change is damaged, so that change stays.");
  }

  clear(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }

  /** Oldest first. */
  #files(): string[] {
    const names = unlessMissing(() => readdirSync(this.folder)) ?? [];
    return names
      .filter((name) => name.endsWith(".json"))
      .sort()
      .map((name) => join(this.folder, name));
  }
}

function claim(file: string): boolean {
  const rename = (): true => {
    renameSync(file, `${file}.taken`);
    return true;
  };
  return unlessMissing(rename) ?? false;
}

/** Steps are not flushed to disk, so a power cut can leave one cut short. */
function readStep(file: string): Step | undefined {
  try {
    const step = JSON.parse(readFileSync(file, "utf8")) as Step & { format: number };
    if (step.format <= FORMAT) return step;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
  throw new CommandError("The latest change was made by a newer Tickmark: upgrade Tickmark to undo it.");
}

function unlessMissing<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch (error) {
    if (codeOf(error) === "ENOENT") return undefined;
    throw error;
  }
}
