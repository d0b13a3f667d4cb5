import { InvalidArgumentError, type Command } from "commander";
import type { HttpFailure } from "../../client/http/http.ts";
import { SECOND } from "../../domain/clock.ts";
import type { Result } from "../../domain/result.ts";
import { countByState, sharesOf } from "../../domain/statistics/shares.ts";
import { PROBLEMS } from "../../protocol/problems.ts";
import { CommandError } from "../command-error.ts";
import type { Context } from "../context.ts";
import type { Login } from "../device/login-file.ts";
import { logInWithPassword, logInWithToken, release, type Connection } from "../device/sign-in.ts";
import { describeFailure } from "../device/sync-words.ts";
import { examples } from "../help.ts";
import { OwnTaskbook } from "../taskbook/own-taskbook.ts";
import { counted } from "../text/counted.ts";

interface LoginFlags {
  readonly tokenStdin?: boolean;
  readonly name?: string;
  readonly passwordStdin?: boolean;
}

export function register(program: Command, context: Context): void {
  program
    .command("login")
    .description("make this folder a device of a server; it then works offline too")
    .argument("<url>", "the server's address", parseAddress)
    .option("--token-stdin", "read a token from standard input, and ask nothing")
    .option("--name <name>", "the account's name")
    .option("--password-stdin", "with --name, read the password from standard input")
    .addHelpText(
      "after",
      examples(
        "login https://tasks.example.org",
        "login https://tasks.example.org --token-stdin < token.txt",
      ),
    )
    .action((url: string, flags: LoginFlags) => logIn(context, url, flags));
}

async function logIn(context: Context, url: string, flags: LoginFlags): Promise<void> {
  const { terminal, fetch, clock } = context;
  const connection = { url, fetch, clock, signal: new AbortController().signal };
  const earlier = context.loginFile().read();
  const result = await signIn(context, connection, flags);
  if (!result.ok) throw new CommandError(describeRejection(result.error, url));
  const login = result.value;
  if (earlier && earlier.userId !== login.userId) {
    await release(connection, login);
    throw new CommandError(
      `This folder is logged in to ${earlier.url} as ${earlier.name}: run "tickmark logout" first.`,
    );
  }

  const hidden = await countHiddenTasks(context, login);
  context.loginFile().write(login);
  if (earlier && earlier.token !== login.token) await release(connection, { ...earlier, url });
  if (hidden > 0)
    terminal.note(
      `This folder's own database has ${counted(hidden, "task")}, which commands will not show until "tickmark logout". To bring its tasks along: log out, export to a file, log in and import the file.`,
    );
  const synced = await context.withDevice(login, (device) => device.sync());
  if (!synced.ok)
    throw new CommandError(`Logged in, but not synced. ${describeFailure(synced.error.kind, url)}`);
  if (context.wantsJson()) terminal.printJson({ url, name: login.name });
  else terminal.print(`Logged in to ${url} as ${login.name}.`);
}

async function signIn(
  { terminal }: Context,
  to: Connection,
  flags: LoginFlags,
): Promise<Result<Login, HttpFailure>> {
  if (flags.tokenStdin) return logInWithToken(to, (await terminal.readInput()).trim());
  if (flags.passwordStdin ? flags.name === undefined : !terminal.isInteractive)
    throw new CommandError("Give --token-stdin, or --name with --password-stdin.", 2);
  const name = flags.name ?? (await terminal.ask("Name: "));
  const password = await (flags.passwordStdin
    ? terminal.readInput()
    : terminal.ask("Password: ", { secret: true }));
  return logInWithPassword(to, { name, password });
}

/** Logging in to the folder's own first account hides nothing. */
async function countHiddenTasks(context: Context, { userId }: Login): Promise<number> {
  if (!context.hasDatabase()) return 0;
  return context.withServer(async (env) => {
    const own = await OwnTaskbook.open(env);
    return own.userId === userId ? 0 : sharesOf(countByState().run(await own.read({ tasks: "all" }))).total;
  });
}

function describeRejection({ code, retryAfter }: HttpFailure, url: string): string {
  if (code === "signedOut") return `The server at ${url} does not accept this token.`;
  if (code === "tooManyAttempts" && retryAfter)
    return `Too many failed sign-ins. Try again in ${counted(Math.ceil(retryAfter / SECOND), "second")}.`;
  if (code === "wrongCredentials" || code === "foreignOrigin") return PROBLEMS[code][1];
  return describeFailure(code === "offline" ? code : "failing", url);
}

/** Any page of the app will do, as it may have been copied from a browser. */
function parseAddress(text: string): string {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text).origin;
  throw new InvalidArgumentError("Give an address such as https://tasks.example.org.");
}
