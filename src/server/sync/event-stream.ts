import type { Id } from "../../domain/model/id.ts";
import { HEARTBEAT_MILLISECONDS } from "../../protocol/sync.ts";
import type { Environment } from "../environment.ts";

const PULL_NOW = "event: pull\ndata: now\n\n";
const HEARTBEAT = ": still here\n\n";
/** A reader that is this far behind has enough "pull now" waiting for it. */
const MOST_QUEUED = 4;

export interface EventStreamOptions {
  readonly userId: Id;
  /** News under this id means that the credential may have been revoked. */
  readonly credentialId: Id;
  readonly closing: AbortSignal;
  /** Asked on such news, and at each heartbeat in case the news was lost. */
  readonly stillSignedIn: () => Promise<boolean>;
}

/** Server-sent events that say only "pull now": once at the start, then on each change that concerns the user. */
export function eventStream(env: Environment, options: EventStreamOptions): ReadableStream<Uint8Array> {
  let isOpen = true;
  let cleanUp: () => void;

  function start(controller: ReadableStreamDefaultController<Uint8Array>): void {
    const send = (text: string): void => {
      if (isOpen && (controller.desiredSize ?? 0) > 0) controller.enqueue(Buffer.from(text));
    };
    const end = (): void => {
      if (isOpen) controller.close();
      cleanUp();
    };
    const checkSignIn = (ifSo?: () => void): void => {
      options.stillSignedIn().then((yes) => (yes ? ifSo?.() : end()), end);
    };
    const beat = (): void => {
      cancelBeat = env.clock.after(HEARTBEAT_MILLISECONDS, beat);
      checkSignIn(() => send(HEARTBEAT));
    };
    let cancelBeat = env.clock.after(HEARTBEAT_MILLISECONDS, beat);
    const stopListening = env.news.listen(options.userId, () => send(PULL_NOW));
    const stopWatching = env.news.listen(options.credentialId, () => checkSignIn());
    options.closing.addEventListener("abort", end);
    cleanUp = () => {
      isOpen = false;
      cancelBeat();
      stopListening();
      stopWatching();
      options.closing.removeEventListener("abort", end);
    };
    if (options.closing.aborted) end();
    else send(PULL_NOW);
  }

  return new ReadableStream({ start, cancel: () => cleanUp() }, { highWaterMark: MOST_QUEUED });
}
