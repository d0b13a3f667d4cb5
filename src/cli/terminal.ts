import { createInterface } from "node:readline/promises";
import { Writable, type Readable } from "node:stream";
import { text } from "node:stream/consumers";

export interface Streams {
  readonly stdin: Readable & { readonly isTTY?: boolean };
  readonly stdout: Writable;
  readonly stderr: Writable;
}

/** Results go to standard output. Everything else, questions included, goes to standard error. */
export class Terminal {
  constructor(private readonly streams: Streams) {}

  get isInteractive(): boolean {
    return this.streams.stdin.isTTY === true;
  }

  print(line: string): void {
    this.streams.stdout.write(`${line}\n`);
  }

  printJson(value: unknown): void {
    this.print(JSON.stringify(value, null, 2));
  }

  note(line: string): void {
    this.streams.stderr.write(`${line}\n`);
  }

  /** All of standard input, less the line end that `echo` adds. */
  async readInput(): Promise<string> {
    return (await text(this.streams.stdin)).replace(/\r?\n$/, "");
  }

  async ask(question: string, { secret = false } = {}): Promise<string> {
    const { stdin, stderr } = this.streams;
    const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
    const prompt = createInterface({ input: stdin, output: secret ? nowhere : stderr, terminal: true });
    if (secret) stderr.write(question);
    try {
      return await prompt.question(secret ? "" : question);
    } finally {
      prompt.close();
      if (secret) stderr.write("\n");
    }
  }
}
