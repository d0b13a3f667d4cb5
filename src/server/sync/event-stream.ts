import { HEARTBEAT_MILLISECONDS } from "../../protocol/sync.ts";
import { noteUse } from "../accounts/credentials.ts";
import type { Environment } from "../environment.ts";
import type { Credential } from "../storage/store.ts";

const PULL_NOW = "event: pull\ndata: now\n\n";
const HEARTBEAT = ": still here\n\n";
/** A reader that is this far behind has enough "pull now" waiting for it. */
const MOST_QUEUED = 4;

/**
 * Server-sent events that say only "pull now": once at the start, then on each change that concerns the user. News
 * can be lost, as when a process dies just after its commit, so each heartbeat also looks at the database.
 */
export async function eventStream(
  env: Environment,
  credential: Credential,
  closing: AbortSignal,
): Promise<ReadableStream<Uint8Array>> {
  let seen = await stateFor(env, credential);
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
    const look = (ifSignedIn?: (state: string) => void): void => {
      stateFor(env, credential).then((state) => (state === undefined ? end() : ifSignedIn?.(state)), end);
    };
    const beat = (): void => {
      cancelBeat = env.clock.after(HEARTBEAT_MILLISECONDS, beat);
      look((state) => {
        send(state === seen ? HEARTBEAT : PULL_NOW);
        seen = state;
      });
    };
    let cancelBeat = env.clock.after(HEARTBEAT_MILLISECONDS, beat);
    const stopListening = env.news.listen(credential.userId, () => send(PULL_NOW));
    const stopWatching = env.news.listen(credential.id, () => look());
    closing.addEventListener("abort", end);
    cleanUp = () => {
      isOpen = false;
      cancelBeat();
      stopListening();
      stopWatching();
      closing.removeEventListener("abort", end);
    };
    if (closing.aborted || seen === undefined) end();
    else send(PULL_NOW);
  }

  return new ReadableStream({ start, cancel: () => cleanUp() }, { highWaterMark: MOST_QUEUED });
}

/** Text that changes whenever the user has something to pull. Nothing, once the sign-in has ended. */
async function stateFor(env: Environment, { hash, userId }: Credential): Promise<string | undefined> {
  const [current, visible] = await env.store.read(
    async ({ credentials, spaces }) =>
      [await credentials.byHash(hash), await spaces.visibleTo(userId)] as const,
  );
  return current && (await noteUse(env, current)) ? visible.map(({ stamp }) => stamp).join() : undefined;
}
