import type { Command } from "commander";
import { listen, type Listening } from "../../server/server.ts";
import { StartupError } from "../../server/startup-error.ts";
import type { Context } from "../context.ts";
import { fillDemo } from "../demo/fill.ts";
import { signInLink } from "../demo/sign-in-link.ts";
import { examples } from "../help.ts";
import { parsePort } from "../numbers.ts";

/** Not the port of `serve`, so that a browser keeps the demo's data apart from a real account's. */
const USUAL_PORT = 7375;

export function register(program: Command, context: Context): void {
  program
    .command("demo")
    .description("try Tickmark on a throwaway server with a sample account")
    .option("--port <number>", `the port to listen on (default: ${USUAL_PORT}, or a free one)`, parsePort)
    .addHelpText("after", examples("demo", "demo --port 8080 --json"))
    .action(async ({ port }: { port?: number }) => {
      const stopRequested = context.stopRequested();
      const log = await context.createLog("error");
      await context.withThrowawayServer(async (env) => {
        const password = env.newSecret();
        const { path, routes } = signInLink(env, await fillDemo(env, context.here(), password));
        const options = { host: "127.0.0.1", webRoot: context.webRoot, log, routes };
        const server = await onPort(port, (chosen) => listen(env, { ...options, port: chosen }));
        try {
          // Ports share cookies. `serve` prints 127.0.0.1, so under this name the demo signs nobody out of it.
          const url = `http://localhost:${server.port}`;
          announce(context, { url, signInUrl: url + path, password });
          await stopRequested;
        } finally {
          await server.close();
        }
      });
    });
}

async function onPort(
  port: number | undefined,
  start: (port: number) => Promise<Listening>,
): Promise<Listening> {
  try {
    return await start(port ?? USUAL_PORT);
  } catch (error) {
    if (port === undefined && error instanceof StartupError) return start(0);
    throw error;
  }
}

function announce(context: Context, demo: Record<"url" | "signInUrl" | "password", string>): void {
  const { terminal } = context;
  if (context.wantsJson()) return terminal.print(JSON.stringify(demo));
  terminal.printAll([
    "The demo is running. This link signs you in:",
    "",
    `  ${demo.signInUrl}`,
    "",
    `Its accounts are "demo" and "flatmate", and their password is ${demo.password}`,
    "Nothing is kept. Press Ctrl-C to stop.",
  ]);
}
