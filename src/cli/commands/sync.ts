import type { Command } from "commander";
import { CommandError } from "../command-error.ts";
import type { Context } from "../context.ts";
import { describeFailure, describeRefused, describeWaiting, refusedJson } from "../device/sync-words.ts";
import { examples } from "../help.ts";
import { counted } from "../text/counted.ts";

export function register(program: Command, context: Context): void {
  const { terminal } = context;
  program
    .command("sync")
    .description("send this device's edits to its server, and fetch the others'")
    .addHelpText("after", examples("sync"))
    .action(async () => {
      const login = context.loginFile().read();
      if (!login)
        throw new CommandError('This folder has no server to sync with: run "tickmark login URL" first.');
      await context.withDevice(login, async (device) => {
        const waiting = device.unsent;
        const result = await device.sync();
        const { unsent, refused } = device;
        const sent = Math.max(0, waiting - unsent);
        const shown = refused.map(refusedJson);
        for (const edit of shown) terminal.note(describeRefused(edit));
        if (context.wantsJson()) terminal.printJson({ synced: result.ok, sent, unsent, refused: shown });
        await device.dismiss(refused);

        if (!result.ok)
          throw new CommandError(
            `${describeFailure(result.error.kind, login.url)} ${describeWaiting(unsent)}`,
          );
        if (refused.length > 0)
          throw new CommandError(`Synced, but for ${counted(refused.length, "refused edit")}.`);
        if (!context.wantsJson())
          terminal.print(sent > 0 ? `Synced, and sent ${counted(sent, "edit")}.` : "Synced.");
      });
    });
}
