import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";

export const PROGRAM = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));

/** A database that the developer's shell names is never a test's to use, and a busy machine is not to look offline. */
export const environment = (more = {}) => ({
  ...process.env,
  TICKMARK_DATABASE_URL: undefined,
  TICKMARK_WAIT: "100",
  ...more,
});

/** Runs the built program to its end. */
export async function tickmark(args, { input = "", env = {} } = {}) {
  const child = spawn(process.execPath, [PROGRAM, ...args], { env: environment(env) });
  child.stdin.on("error", () => undefined).end(input);
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  return { status, stdout, stderr };
}

/** The built server as a real process. It can be stopped, and started again on the same port. */
export class ServerProcess {
  port = 0;
  output = "";
  /** Standard error alone. */
  log = "";
  #child;

  constructor(
    readonly data,
    readonly args = [],
  ) {}

  get url() {
    return `http://127.0.0.1:${this.port}`;
  }

  /** `through` is a command that runs the program, such as one that sets a limit first. */
  async start(through = []) {
    const [command, ...args] = [
      ...through,
      process.execPath,
      PROGRAM,
      "serve",
      "--data",
      this.data,
      "--port",
      String(this.port),
      ...this.args,
    ];
    const child = spawn(command, args, { env: environment() });
    this.#child = child;
    this.output = "";
    this.log = "";
    child.stderr.on("data", (part) => {
      this.output += part;
      this.log += part;
    });
    this.link = await new Promise((resolve, reject) => {
      child.once("close", () => reject(new Error(`The server did not start: ${this.output}`)));
      child.stdout.on("data", (part) => {
        this.output += part;
        const link = /https?:\S+(?=\n)/.exec(this.output)?.[0];
        if (link) resolve(link);
      });
    });
    this.port ||= Number(new URL(this.link).port);
    return this;
  }

  signal(name) {
    this.#child.kill(name);
  }

  /** Gives the exit status. */
  async stop(signal = "SIGTERM") {
    const child = this.#child;
    if (child.exitCode === null && child.signalCode === null) {
      child.kill(signal);
      await once(child, "close");
    }
    return child.exitCode;
  }

  run(args, options) {
    const at = this.args.indexOf("--database");
    return tickmark([...args, "--data", this.data, ...(at < 0 ? [] : this.args.slice(at, at + 2))], options);
  }
}
