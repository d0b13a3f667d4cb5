import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Id } from "../../domain/model/id.ts";
import { CommandError } from "../command-error.ts";

const FORMAT = 1;

/** Whose device the folder is. */
export interface Login {
  readonly url: string;
  readonly userId: Id;
  readonly name: string;
  readonly token: string;
  /** The token was made for this login, and so ends with it. */
  readonly ownsToken: boolean;
}

/** The file that makes a data folder a device. All else that the device stores is in the same folder. */
export class LoginFile {
  readonly #file: string;

  constructor(readonly folder: string) {
    this.#file = join(folder, "login.json");
  }

  read(): Login | undefined {
    if (!existsSync(this.#file)) return undefined;
    const stored = parse(readFileSync(this.#file, "utf8"));
    if (stored?.format === FORMAT) return stored;
    throw new CommandError(
      stored && stored.format > FORMAT
        ? `${this.#file} is from a newer Tickmark and was left untouched: upgrade Tickmark to use it.`
        : `${this.#file} is damaged: delete that file, and log in to the same account again.`,
    );
  }

  write(login: Login): void {
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    const draft = `${this.#file}.new`;
    writeFileSync(draft, JSON.stringify({ format: FORMAT, ...login }), { mode: 0o600, flush: true });
    renameSync(draft, this.#file);
  }

  /** Takes the device's tasks and unsent edits along. */
  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}

function parse(text: string): (Login & { readonly format: number }) | undefined {
  try {
    return JSON.parse(text) as Login & { format: number };
  } catch {
    return undefined;
  }
}
