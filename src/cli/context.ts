import type { Logger } from "pino";
import type { OpenEnvironment } from "../server/server.ts";
import type { Terminal } from "./terminal.ts";

/** A failure that the person at the terminal can put right. It is shown as one sentence, without a stack. */
export class CommandError extends Error {
  constructor(
    message: string,
    /** 1 for a failure, 2 for wrong usage. */
    readonly exitCode: 1 | 2 = 1,
  ) {
    super(message);
  }
}

/** What commands get from the composition root. */
export interface Context {
  readonly terminal: Terminal;
  readonly webRoot: string;
  dataFolder(): string;
  wantsJson(): boolean;
  usesPostgres(): boolean;
  createLog(level: string): Promise<Logger>;
  /** Opens the database for the length of the work. */
  withServer<Value>(work: (env: OpenEnvironment) => Promise<Value>, log?: Logger): Promise<Value>;
  /** Resolves when the process is asked to stop. */
  stopRequested(): Promise<void>;
}
