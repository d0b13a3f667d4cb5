import type { Command } from "commander";
import { CommandError } from "../command-error.ts";
import type { Context } from "../context.ts";
import { release } from "../device/sign-in.ts";
import { examples } from "../help.ts";
import type { DeviceTaskbook } from "../taskbook/device-taskbook.ts";
import { counted } from "../text/counted.ts";

export function register(program: Command, context: Context): void {
  const { terminal, fetch, clock } = context;
  program
    .command("logout")
    .description("remove the account's tasks from this folder, and go back to the folder's own")
    .option("--force", "log out even if that loses edits that the server does not have")
    .addHelpText("after", examples("logout", "logout --force"))
    .action(async ({ force }: { force?: boolean }) => {
      const login = context.loginFile().read();
      if (login) {
        if (!force)
          await context.withDevice(login, (device) => refuseToLoseEdits(device, context.patience()));
        context.undoLog(login.userId).clear();
        context.loginFile().remove();
        if (!(await release({ fetch, clock, signal: AbortSignal.timeout(context.patience()) }, login)))
          terminal.note("The server could not be told, so revoke this login's token in the app's Settings.");
      }
      if (context.wantsJson()) terminal.printJson({ url: login?.url ?? null });
      else terminal.print(login ? `Logged out of ${login.url}.` : "This folder was not logged in.");
    });
}

async function refuseToLoseEdits(device: DeviceTaskbook, patience: number): Promise<void> {
  if (device.unsent > 0) await device.sync(patience);
  const atStake = device.unsent + device.refused.length;
  if (atStake === 0) return;
  throw new CommandError(
    `Logging out would lose ${counted(atStake, "edit")} that the server does not have: run "tickmark sync" first, or give --force.`,
  );
}
