import { createParser } from "eventsource-parser";
import { fail, type Result } from "../../domain/result.ts";
import {
  pullReply,
  pushReply,
  SYNC_PATHS,
  type PullReply,
  type PullRequest,
  type PushReply,
  type PushRequest,
} from "../../protocol/sync.ts";
import type { Remote, RemoteFailure } from "../ports/remote.ts";
import type { Http, HttpFailure } from "./http.ts";

export class HttpRemote implements Remote {
  constructor(private readonly http: Http) {}

  async push(body: PushRequest, signal: AbortSignal): Promise<Result<PushReply, RemoteFailure>> {
    const reply = await this.http.json({ method: "POST", path: SYNC_PATHS.push, body, signal }, pushReply);
    return reply.ok ? reply : fail(classify(reply.error));
  }

  async pull(body: PullRequest, signal: AbortSignal): Promise<Result<PullReply, RemoteFailure>> {
    const reply = await this.http.json({ method: "POST", path: SYNC_PATHS.pull, body, signal }, pullReply);
    return reply.ok ? reply : fail(classify(reply.error));
  }

  async listen(onNews: () => void, signal: AbortSignal): Promise<RemoteFailure> {
    const parser = createParser({ onEvent: ({ event }) => event === "pull" && onNews() });
    const ended = await this.http.stream({ method: "GET", path: SYNC_PATHS.events, signal }, (text) =>
      parser.feed(text),
    );
    return ended.ok ? { kind: "offline" } : classify(ended.error);
  }
}

function classify({ code, ...rest }: HttpFailure): RemoteFailure {
  if (code === "signedOut" || code === "wrongAccount") return { kind: "signedOut", ...rest };
  return { kind: code === "offline" ? "offline" : "failing", ...rest };
}
