import type { Command } from "commander";
import type { Context } from "./context.ts";

interface CommandFile {
  readonly register: (program: Command, context: Context) => void;
}

/** In the order that the help lists them. */
const COMMANDS = new Map<string, () => Promise<CommandFile>>([
  ["add", () => import("./commands/add.ts")],
  ["list", () => import("./commands/list.ts")],
  ["show", () => import("./commands/show.ts")],
  ["edit", () => import("./commands/edit.ts")],
  ["done", () => import("./commands/done.ts")],
  ["reopen", () => import("./commands/reopen.ts")],
  ["delete", () => import("./commands/delete.ts")],
  ["restore", () => import("./commands/restore.ts")],
  ["undo", () => import("./commands/undo.ts")],
  ["lists", () => import("./commands/lists.ts")],
  ["stats", () => import("./commands/stats.ts")],
  ["import", () => import("./commands/import.ts")],
  ["export", () => import("./commands/export.ts")],
  ["login", () => import("./commands/login.ts")],
  ["logout", () => import("./commands/logout.ts")],
  ["sync", () => import("./commands/sync.ts")],
  ["serve", () => import("./commands/serve.ts")],
  ["demo", () => import("./commands/demo.ts")],
  ["user", () => import("./commands/user.ts")],
  ["token", () => import("./commands/token.ts")],
  ["backup", () => import("./commands/backup.ts")],
]);

/** Loading code is most of what a command takes, so only the named one is loaded. Help and typos need them all. */
export function loadCommands(name = ""): Promise<CommandFile[]> {
  const named = COMMANDS.get(name);
  return Promise.all((named ? [named] : [...COMMANDS.values()]).map((load) => load()));
}
