import type { Logger } from "pino";
import type { Clock } from "../domain/clock.ts";
import type { Here } from "../domain/dates/zone.ts";
import type { Id, NewId } from "../domain/model/id.ts";
import type { DateOrder } from "../domain/model/settings.ts";
import type { OpenEnvironment } from "../server/server.ts";
import type { Login, LoginFile } from "./device/login-file.ts";
import type { DeviceTaskbook } from "./taskbook/device-taskbook.ts";
import type { Taskbook } from "./taskbook/taskbook.ts";
import type { Terminal } from "./terminal.ts";
import type { UndoLog } from "./undo-log.ts";

/** What commands get from the composition root. */
export interface Context {
  readonly terminal: Terminal;
  readonly webRoot: string;
  readonly clock: Clock;
  readonly newId: NewId;
  readonly fetch: typeof fetch;
  here(): Here;
  /** How this machine's locale writes dates, for a person who has chosen no order. */
  localDateOrder(): DateOrder;
  dataFolder(): string;
  wantsJson(): boolean;
  /** How many milliseconds a command other than `sync` waits for the server. */
  patience(): number;
  usesPostgres(): boolean;
  /** Whether the folder has a database of its own yet. Asking makes none. */
  hasDatabase(): boolean;
  loginFile(): LoginFile;
  undoLog(userId: Id): UndoLog;
  createLog(level: string): Promise<Logger>;
  /** Opens the database for the length of the work. */
  withServer<Value>(work: (env: OpenEnvironment) => Promise<Value>, log?: Logger): Promise<Value>;
  /** As `withServer`, on an empty database in a temporary folder, which is removed afterwards. */
  withThrowawayServer<Value>(work: (env: OpenEnvironment) => Promise<Value>): Promise<Value>;
  withDevice<Value>(login: Login, work: (device: DeviceTaskbook) => Promise<Value>): Promise<Value>;
  /** Opens the person's tasks: the device's after `login`, and otherwise the database's. */
  withTasks<Value>(work: (book: Taskbook) => Promise<Value>): Promise<Value>;
  /** Resolves when the process is asked to stop. */
  stopRequested(): Promise<void>;
}
