import { createServer, type IncomingHttpHeaders, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";

export interface RecordedRequest {
  readonly method: string;
  readonly path: string;
  readonly headers: IncomingHttpHeaders;
  readonly body: string;
}

export interface ScriptedReply {
  readonly status?: number;
  readonly headers?: Readonly<Record<string, string>>;
  /** Text goes as it is, and anything else as JSON. */
  readonly body?: unknown;
  /** Nothing is sent until this resolves. */
  readonly delay?: Promise<unknown>;
  /** After the body: end the reply, leave it open, or break the connection. */
  readonly then?: "end" | "hang" | "cut";
}

/** An HTTP server on a real socket that gives queued replies and records what it was asked. */
export class ScriptedServer {
  readonly requests: RecordedRequest[] = [];
  readonly #replies: ScriptedReply[] = [];
  readonly #waiting: (() => void)[] = [];
  readonly #server: Server = createServer((request, response) => {
    void text(request).then((body) => {
      this.requests.push({
        method: request.method ?? "",
        path: request.url ?? "",
        headers: request.headers,
        body,
      });
      for (const wake of this.#waiting.splice(0)) wake();
      return send(response, this.#replies.shift() ?? { status: 599, body: "The script has no reply left." });
    });
  });

  /** Gives the server's address. */
  async start(): Promise<string> {
    await new Promise<void>((resolve) => this.#server.listen(0, "127.0.0.1", resolve));
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`;
  }

  enqueue(...replies: ScriptedReply[]): void {
    this.#replies.push(...replies);
  }

  nextRequest(): Promise<void> {
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  async stop(): Promise<void> {
    const closed = new Promise((resolve) => this.#server.close(resolve));
    this.#server.closeAllConnections();
    await closed;
  }
}

async function send(response: ServerResponse, reply: ScriptedReply): Promise<void> {
  const { status = 200, headers, body = "", delay, then = "end" } = reply;
  await delay;
  response.writeHead(status, headers);
  response.write(typeof body === "string" ? body : JSON.stringify(body), () => {
    if (then === "end") response.end();
    if (then === "cut") response.destroy();
  });
}
