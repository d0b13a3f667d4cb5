import { InvalidArgumentError, Option, type Command } from "commander";
import type { BlockList } from "node:net";
import { setFlagsFromString } from "node:v8";
import { issueSetupCode } from "../../server/accounts/setup.ts";
import { parseProxies } from "../../server/http/client-address.ts";
import { listen } from "../../server/server.ts";
import type { Context } from "../context.ts";
import { examples } from "../help.ts";
import { parsePort } from "../numbers.ts";

interface ServeOptions {
  readonly host: string;
  readonly port: number;
  readonly publicUrl?: string;
  readonly trustProxy?: BlockList;
  readonly logLevel: string;
}

export function register(program: Command, context: Context): void {
  program
    .command("serve")
    .description("run the server and the web app")
    .option("--host <address>", "the address to listen on", "127.0.0.1")
    .option("--port <number>", "the port to listen on; 0 picks a free one", parsePort, 7373)
    .option("--public-url <url>", "the address that people use, if a proxy stands between", parseOrigin)
    .addOption(
      new Option("--trust-proxy [addresses]", "believe X-Forwarded-For from these proxies")
        .preset("127.0.0.1,::1")
        .argParser(parseTrusted),
    )
    .addOption(
      new Option("--log-level <level>", "info logs each failed request, and debug every request")
        .choices(["error", "info", "debug"])
        .default("info"),
    )
    .addHelpText("after", examples("serve", "serve --public-url https://tasks.example.org --trust-proxy"))
    .action(async (options: ServeOptions) => {
      const stopRequested = context.stopRequested();
      const log = await context.createLog(options.logLevel);
      await context.withServer(async (env) => {
        const server = await listen(env, { ...options, webRoot: context.webRoot, log, requestLog: log });
        keepHeapSmall();
        try {
          const code = await issueSetupCode(env);
          const database = context.usesPostgres() ? "PostgreSQL" : "SQLite";
          log.info(
            { version: program.version(), host: options.host, port: server.port, database },
            "started",
          );
          announce(context, options.publicUrl ?? localUrl(options.host, server.port), code);
          await stopRequested;
          log.info("stopping");
        } finally {
          await server.close();
        }
      }, log);
      log.info("stopped");
    });
}

/**
 * V8 lets garbage grow to three times the live heap, which is much with thousands of event streams open.
 * This comes after the server's code has loaded, since a changed flag makes V8 ignore the saved bytecode.
 */
function keepHeapSmall(): void {
  setFlagsFromString("--heap-growing-percent=30");
}

function announce(context: Context, url: string, setupCode: string | undefined): void {
  const { terminal } = context;
  // After the "#", the code is never sent in a request line, so it stays out of proxies' logs.
  const setupUrl = setupCode === undefined ? null : `${url}/setup#${setupCode}`;
  if (context.wantsJson()) terminal.print(JSON.stringify({ url, setupUrl }));
  else if (setupUrl === null) terminal.print(`Tickmark is running at ${url}`);
  else terminal.print(`Tickmark is running. Open this link to make the first account:\n\n  ${setupUrl}\n`);
  // Away from a terminal, standard error holds the log and nothing else.
  if (!terminal.isInteractive) return;
  const place = context.usesPostgres() ? "PostgreSQL" : context.dataFolder();
  terminal.note(`Its data is in ${place}. Press Ctrl-C to stop.`);
}

function parseTrusted(text: string): BlockList {
  const proxies = parseProxies(text);
  if (proxies) return proxies;
  throw new InvalidArgumentError("Give addresses or ranges, such as 127.0.0.1,10.0.0.0/8.");
}

function localUrl(host: string, port: number): string {
  if (host === "0.0.0.0" || host === "::") return `http://127.0.0.1:${port}`;
  return `http://${host.includes(":") ? `[${host}]` : host}:${port}`;
}

function parseOrigin(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  throw new InvalidArgumentError("Give an address with no path, such as https://tasks.example.org.");
}
