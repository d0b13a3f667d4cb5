import type * as z from "zod/mini";
import { SECOND, type Clock } from "../../domain/clock.ts";
import { fail, ok, type Result } from "../../domain/result.ts";
import { problemReply } from "../../protocol/problems.ts";
import { waitAskedFor } from "../../protocol/retry-after.ts";

/** How long a reply may stay silent, before it starts or between two of its parts. */
const PATIENCE = 50 * SECOND;
/** What a reverse proxy answers when the server behind it is down. */
const GATEWAY_STATUSES = [502, 503, 504];

export interface HttpOptions {
  readonly baseUrl: string;
  readonly fetch: typeof fetch;
  readonly clock: Clock;
  /** A browser has its cookie instead. */
  readonly token?: string;
}

export interface HttpFailure {
  /** The problem document's code, or `offline`, or `unreadable`. */
  readonly code: string;
  readonly retryAfter?: number;
}

export interface HttpRequest {
  readonly method: "GET" | "POST" | "DELETE";
  readonly path: string;
  readonly body?: unknown;
  readonly signal: AbortSignal;
}

/** Turns all that can go wrong with a request into a value. */
export class Http {
  constructor(private readonly options: HttpOptions) {}

  async json<Reply>(request: HttpRequest, schema: z.ZodMiniType<Reply>): Promise<Result<Reply, HttpFailure>> {
    let text = "";
    const result = await this.stream(request, (part) => (text += part));
    if (!result.ok) return result;
    const reply = schema.safeParse(parseJson(text));
    return reply.success ? ok(reply.data) : fail({ code: "unreadable" });
  }

  /** Hands over the text of a successful reply as it arrives. */
  async stream(request: HttpRequest, onText: (text: string) => void): Promise<Result<void, HttpFailure>> {
    const { baseUrl, fetch, clock, token } = this.options;
    const cutOff = new AbortController();
    const abort = (): void => cutOff.abort();
    request.signal.addEventListener("abort", abort);
    if (request.signal.aborted) abort();
    let cancelTimer = clock.after(PATIENCE, abort);
    try {
      const response = await fetch(new URL(request.path, baseUrl), {
        method: request.method,
        headers: {
          ...(request.body !== undefined && { "content-type": "application/json" }),
          ...(token !== undefined && { authorization: `Bearer ${token}` }),
        },
        body: request.body === undefined ? undefined : JSON.stringify(request.body),
        signal: cutOff.signal,
      });
      if (!response.ok) return fail(await this.#failureOf(response));
      const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
      for (let part = await reader?.read(); part?.done === false; part = await reader?.read()) {
        cancelTimer();
        cancelTimer = clock.after(PATIENCE, abort);
        onText(part.value);
      }
      return ok(undefined);
    } catch {
      return fail({ code: "offline" });
    } finally {
      cancelTimer();
      request.signal.removeEventListener("abort", abort);
    }
  }

  async #failureOf(response: Response): Promise<HttpFailure> {
    const problem = problemReply.safeParse(parseJson(await response.text())).data;
    const code = problem?.code ?? (GATEWAY_STATUSES.includes(response.status) ? "offline" : "unreadable");
    const retryAfter = waitAskedFor(response.headers.get("retry-after"), this.options.clock.now());
    return retryAfter === undefined ? { code } : { code, retryAfter };
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
