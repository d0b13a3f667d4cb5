import type { Command } from "commander";
import { issueCredential } from "../../server/accounts/credentials.ts";
import type { Context } from "../context.ts";
import { examples } from "../help.ts";
import { userNamed } from "./user.ts";

export function register(program: Command, context: Context): void {
  program
    .command("token")
    .description("make tokens for scripts and other apps")
    .addHelpText("after", '\nExample:\n  TOKEN=$(tickmark token create NAME --label "Nightly script")')
    .command("create <name>")
    .description("print a new token for that user; it cannot be shown again")
    .addHelpText("after", examples('token create NAME --label "Nightly script"'))
    .option("--label <text>", "what the token is for", "Command line")
    .action(async (name: string, { label }: { label: string }) => {
      const token = await context.withServer(async (env) =>
        issueCredential(env, (await userNamed(env, name)).id, "token", label),
      );
      if (context.wantsJson()) context.terminal.printJson({ token });
      else context.terminal.print(token);
    });
}
