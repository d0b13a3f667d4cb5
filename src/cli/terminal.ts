import { Writable, type Readable } from "node:stream";
import type { Clock } from "../domain/clock.ts";
import { harmless, harmlessJson } from "./text/harmless.ts";
import { progressLine } from "./text/progress.ts";
import { render, type Line } from "./text/styles.ts";

type Output = Writable & { readonly isTTY?: boolean; readonly columns?: number };

export interface Streams {
  readonly stdin: Readable & { readonly isTTY?: boolean };
  readonly stdout: Output;
  readonly stderr: Output;
  readonly env: Readonly<Record<string, string | undefined>>;
}

/** Work that ends within this many milliseconds shows no bar, and a bar is drawn no more often than the second. */
const [PROGRESS_DELAY, PROGRESS_INTERVAL] = [300, 80];
const CLEAR_LINE = "\r\u001b[K";
const USUAL_COLUMNS = 80;

/**
 * Results go to standard output. Everything else, questions included, goes to standard error.
 * All text is made harmless here, so no command can forget to.
 */
export class Terminal {
  #nextBarAt: number;
  #showsBar = false;

  constructor(
    private readonly streams: Streams,
    private readonly clock: Clock,
  ) {
    this.#nextBarAt = clock.now() + PROGRESS_DELAY;
  }

  get isInteractive(): boolean {
    return this.streams.stdin.isTTY === true;
  }

  /** How wide a line of results may be. A pipe takes any length. */
  get columns(): number {
    const { isTTY, columns } = this.streams.stdout;
    return isTTY ? columns || USUAL_COLUMNS : Infinity;
  }

  print(line: Line): void {
    this.printAll([line]);
  }

  printAll(lines: readonly Line[]): void {
    const { stdout, env } = this.streams;
    const inColor = stdout.isTTY === true && !env.NO_COLOR && env.TERM !== "dumb";
    this.#write(stdout, lines.map((line) => `${render(line, inColor)}\n`).join(""));
  }

  printJson(value: unknown): void {
    this.#write(this.streams.stdout, `${harmlessJson(JSON.stringify(value, null, 2))}\n`);
  }

  /** A file's content: exact for a pipe or a file, and harmless on a terminal. */
  printFile(content: string): void {
    const { stdout } = this.streams;
    this.#write(stdout, stdout.isTTY ? harmless(content) : content);
  }

  note(line: string): void {
    this.#write(this.streams.stderr, `${harmless(line)}\n`);
  }

  /** Shows how far long work has come, until the next thing is written. */
  progress(label: string, done: number, total: number): void {
    const { stderr, env } = this.streams;
    if (!stderr.isTTY || env.TERM === "dumb" || this.clock.now() < this.#nextBarAt) return;
    stderr.write(CLEAR_LINE + progressLine(label, done / total, stderr.columns || USUAL_COLUMNS));
    this.#nextBarAt = this.clock.now() + PROGRESS_INTERVAL;
    this.#showsBar = true;
  }

  endProgress(): void {
    if (this.#showsBar) this.streams.stderr.write(CLEAR_LINE);
    this.#showsBar = false;
  }

  get input(): AsyncIterable<Uint8Array> {
    return this.streams.stdin;
  }

  /** All of standard input, less the line end that `echo` adds. */
  async readInput(): Promise<string> {
    const { text } = await import("node:stream/consumers");
    return (await text(this.streams.stdin)).replace(/\r?\n$/, "");
  }

  async ask(question: string, { secret = false } = {}): Promise<string> {
    const { createInterface } = await import("node:readline/promises");
    const { stdin, stderr } = this.streams;
    const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
    const prompt = createInterface({ input: stdin, output: secret ? nowhere : stderr, terminal: true });
    // Ctrl-C and Ctrl-D close the prompt, which would otherwise leave the question open for ever.
    const closed = new AbortController();
    prompt.once("close", () => closed.abort());
    if (secret) stderr.write(harmless(question));
    try {
      return await prompt.question(secret ? "" : harmless(question), { signal: closed.signal });
    } finally {
      prompt.close();
      if (secret) stderr.write("\n");
    }
  }

  #write(stream: Output, text: string): void {
    this.endProgress();
    stream.write(text);
  }
}
