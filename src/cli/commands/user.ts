import type { Command } from "commander";
import { instantAt } from "../../domain/clock.ts";
import type { Result } from "../../domain/result.ts";
import { PROBLEMS, type ProblemCode } from "../../protocol/problems.ts";
import { accountsIn } from "../../server/accounts/first-user.ts";
import { addUser, findUser, removeUser, setPassword } from "../../server/accounts/users.ts";
import type { Environment } from "../../server/environment.ts";
import type { User } from "../../server/storage/store.ts";
import { CommandError } from "../command-error.ts";
import type { Context } from "../context.ts";
import { examples } from "../help.ts";

interface PasswordOptions {
  readonly passwordStdin?: boolean;
}

export function register(program: Command, context: Context): void {
  const { terminal } = context;
  const report = (user: User, line: string): void =>
    context.wantsJson() ? terminal.printJson(jsonOf(user)) : terminal.print(line);
  const passwordFlag = ["--password-stdin", "read the password from standard input, and don't ask"] as const;
  const users = program
    .command("user")
    .description("manage the server's accounts")
    .addHelpText("after", examples("user add NAME --password-stdin < password.txt", "user list"));

  users
    .command("add <name>")
    .description("make an account")
    .addHelpText("after", examples("user add NAME", "user add NAME --password-stdin < password.txt"))
    .option(...passwordFlag)
    .action(async (name: string, options: PasswordOptions) => {
      const password = await readPassword(context, options);
      const user = orExplain(await context.withServer((env) => addUser(env, { name, password })));
      report(user, `Added ${user.name}.`);
    });

  users
    .command("list")
    .description("list the accounts")
    .addHelpText("after", examples("user list --json"))
    .action(async () => {
      const all = await context.withServer((env) => env.store.read(accountsIn));
      if (context.wantsJson()) terminal.printJson(all.map(jsonOf));
      else if (all.length === 0) terminal.note("There are no accounts yet.");
      else for (const user of all) terminal.print(user.isAdmin ? `${user.name} (administrator)` : user.name);
    });

  users
    .command("passwd <name>")
    .description("set a new password, and sign the user's browsers out")
    .addHelpText("after", examples("user passwd NAME"))
    .option(...passwordFlag)
    .action((name: string, options: PasswordOptions) =>
      context.withServer(async (env) => {
        const user = await userNamed(env, name);
        orExplain(await setPassword(env, user, await readPassword(context, options)));
        report(user, `Changed the password of ${user.name}.`);
      }),
    );

  users
    .command("remove <name>")
    .description("remove an account and all its tasks, for good")
    .addHelpText("after", examples("user remove NAME"))
    .action((name: string) =>
      context.withServer(async (env) => {
        const user = await userNamed(env, name);
        const question = `Remove ${user.name} and all their tasks? This cannot be undone. [y/N] `;
        if (terminal.isInteractive && !/^y/i.test(await terminal.ask(question)))
          throw new CommandError("Nothing was removed.");
        await removeUser(env, user);
        report(user, `Removed ${user.name}.`);
      }),
    );
}

export async function userNamed(env: Environment, name: string): Promise<User> {
  const user = await findUser(env, name);
  if (user) return user;
  throw new CommandError(
    `There is no user named ${JSON.stringify(name)}; "tickmark user list" shows who there is.`,
  );
}

async function readPassword({ terminal }: Context, { passwordStdin }: PasswordOptions): Promise<string> {
  if (passwordStdin) return terminal.readInput();
  if (!terminal.isInteractive)
    throw new CommandError("Give --password-stdin, with the password on standard input.", 2);
  const password = await terminal.ask("Password: ", { secret: true });
  if (password === (await terminal.ask("Once more: ", { secret: true }))) return password;
  throw new CommandError("The two passwords differ, so nothing was changed.");
}

function orExplain<Value>(result: Result<Value, ProblemCode>): Value {
  if (result.ok) return result.value;
  throw new CommandError(PROBLEMS[result.error][1]);
}

function jsonOf({ id, name, isAdmin, createdAt }: User): object {
  return { id, name, isAdmin, createdAt: instantAt(createdAt) };
}
