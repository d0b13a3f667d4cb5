import { InvalidArgumentError, type Command } from "commander";
import { issueSetupCode } from "../../server/accounts/setup.ts";
import { listen } from "../../server/server.ts";
import type { Context } from "../context.ts";

interface ServeOptions {
  readonly host: string;
  readonly port: number;
  readonly publicUrl?: string;
}

export function serveCommand(program: Command, context: Context): void {
  program
    .command("serve")
    .description("run the server and the web app")
    .option("--host <address>", "the address to listen on", "127.0.0.1")
    .option("--port <number>", "the port to listen on; 0 picks a free one", parsePort, 7373)
    .option("--public-url <url>", "the address that people use, if a proxy stands between", parseOrigin)
    .addHelpText(
      "after",
      "\nExamples:\n  tickmark serve\n  tickmark serve --public-url https://tasks.example.org",
    )
    .action((options: ServeOptions) =>
      context.withServer(async (env) => {
        const stopRequested = context.stopRequested();
        const server = await listen(env, {
          ...options,
          webRoot: context.webRoot,
          log: await context.createLog(),
        });
        const url = options.publicUrl ?? localUrl(options.host, server.port);
        const code = await issueSetupCode(env);
        // After the "#", the code is never sent in a request line, so it stays out of proxies' logs.
        const setupUrl = code === undefined ? null : `${url}/setup#${code}`;
        const { terminal } = context;
        if (context.wantsJson()) terminal.print(JSON.stringify({ url, setupUrl }));
        else if (setupUrl === null) terminal.print(`Tickmark is running at ${url}`);
        else
          terminal.print(`Tickmark is running. Open this link to make the first account:\n\n  ${setupUrl}\n`);
        terminal.note(`Its data is in ${context.dataFolder()}. Press Ctrl-C to stop.`);
        await stopRequested;
        await server.close();
      }),
    );
}

function localUrl(host: string, port: number): string {
  if (host === "0.0.0.0" || host === "::") return `http://127.0.0.1:${port}`;
  return `http://${host.includes(":") ? `[${host}]` : host}:${port}`;
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("A port is a number from 0 to 65535.");
}

function parseOrigin(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  throw new InvalidArgumentError("Give an address with no path, such as https://tasks.example.org.");
}
