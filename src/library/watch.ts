import type { ReadonlySignal } from "@preact/signals-core";
import { MINUTE, type Clock } from "../domain/clock.ts";
import { same } from "../domain/values.ts";

export interface Watch<Answer> {
  /** Changes whenever the answer may have. */
  readonly source: ReadonlySignal<unknown>;
  readonly ask: () => Answer;
  readonly listener: (answer: Answer) => void;
  readonly clock: Clock;
}

/** Tells the listener the answer now, and each new one, until the returned function is called. */
export function watch<Answer>({ source, ask, listener, clock }: Watch<Answer>): () => void {
  let told = ask();
  let [isStopped, isQueued] = [false, false];
  // The listener gets copies, so that one which sorts its answer in place is not told it again for ever.
  listener(structuredClone(told));

  /** Waits for the running code to end, so a run of changes is one call, and a listener may make changes itself. */
  function askSoon(): void {
    if (isQueued) return;
    isQueued = true;
    queueMicrotask(() => {
      isQueued = false;
      const answer = isStopped ? told : ask();
      if (same(answer, told)) return;
      told = answer;
      listener(structuredClone(answer));
    });
  }

  // What is due today, or overdue, changes with nothing but the time.
  let cancelTimer: () => void;
  function askEachMinute(): void {
    askSoon();
    cancelTimer = clock.after(MINUTE - (clock.now() % MINUTE), askEachMinute);
  }

  askEachMinute();
  const unsubscribe = source.subscribe(askSoon);
  return () => {
    isStopped = true;
    cancelTimer();
    unsubscribe();
  };
}
