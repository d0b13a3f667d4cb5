import type { Remote, RemoteFailure } from "../../client/ports/remote.ts";
import type { Id } from "../../domain/model/id.ts";
import { fail, ok, type Result } from "../../domain/result.ts";
import type { PullReply, PullRequest, PushReply, PushRequest } from "../../protocol/sync.ts";
import type { Environment } from "../../server/environment.ts";
import { pull, type PageSize } from "../../server/sync/pull.ts";
import { push } from "../../server/sync/push.ts";

/** The real server logic, reached without a network. */
export class MemoryRemote implements Remote {
  /** While set, the server does its work and the reply never arrives. */
  losesReplies = false;
  pageSize: PageSize | undefined;
  /** How many pushes and pulls have been tried. */
  attempts = 0;
  #failure: RemoteFailure | undefined;
  readonly #streams = new Set<(failure: RemoteFailure) => void>();

  constructor(
    private readonly server: Environment,
    private readonly signedInAs: Id,
  ) {}

  /** Ends the event stream, and makes every call fail until `reconnect`. */
  disconnect(failure: RemoteFailure = { kind: "offline" }): void {
    this.#failure = failure;
    for (const end of this.#streams) end(failure);
  }

  reconnect(): void {
    this.#failure = undefined;
  }

  push(request: PushRequest): Promise<Result<PushReply, RemoteFailure>> {
    return this.#call(request, (sent) => push(this.server, sent));
  }

  pull(request: PullRequest): Promise<Result<PullReply, RemoteFailure>> {
    return this.#call(request, (sent) => pull(this.server.store, sent, this.pageSize));
  }

  async listen(onNews: () => void, signal: AbortSignal): Promise<RemoteFailure> {
    if (this.#failure) return this.#failure;
    if (signal.aborted) return { kind: "offline" };
    return new Promise((resolve) => {
      const stop = this.server.news.listen(this.signedInAs, onNews);
      const end = (failure: RemoteFailure): void => {
        stop();
        this.#streams.delete(end);
        resolve(failure);
      };
      this.#streams.add(end);
      signal.addEventListener("abort", () => end({ kind: "offline" }), { once: true });
      onNews();
    });
  }

  async #call<Request extends { userId: Id }, Reply>(
    request: Request,
    answer: (request: Request) => Promise<Reply>,
  ): Promise<Result<Reply, RemoteFailure>> {
    this.attempts++;
    if (this.#failure) return fail(this.#failure);
    if (request.userId !== this.signedInAs) return fail({ kind: "signedOut" });
    const reply = await answer(overTheWire(request));
    return this.losesReplies ? fail({ kind: "offline" }) : ok(overTheWire(reply));
  }
}

function overTheWire<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value)) as Value;
}
