import type { Result } from "../../domain/result.ts";
import type { PullReply, PullRequest, PushReply, PushRequest } from "../../protocol/sync.ts";

export interface RemoteFailure {
  /** `signedOut` covers being signed in as someone else. `failing` is an answer that makes no sense. */
  readonly kind: "offline" | "signedOut" | "failing";
  /** How many milliseconds the server asked to be left alone for. */
  readonly retryAfter?: number;
}

/** The server, as a device sees it. No call throws for a network's sake. */
export interface Remote {
  push(request: PushRequest, signal: AbortSignal): Promise<Result<PushReply, RemoteFailure>>;
  pull(request: PullRequest, signal: AbortSignal): Promise<Result<PullReply, RemoteFailure>>;
  /** Calls back once connected, and whenever there may be something to pull. Resolves when the stream ends. */
  listen(onNews: () => void, signal: AbortSignal): Promise<RemoteFailure>;
}
