import { SECOND } from "../../domain/clock.ts";
import { untilClosed, type Scope } from "./scope.ts";

const TEXTS_PER_STEP = 200;

/** Once the account is there, does in small steps what would otherwise stall the first Today and the first search. */
export function warmUp(scope: Scope): void {
  const { clock, device } = scope;
  const steps = stepsFor(scope);
  let cancel: (() => void) | undefined;
  function step(): void {
    if (!steps.next().done) cancel = clock.after(0, step);
  }
  const stop = device.content.subscribe((content) => {
    if (content === "complete") cancel ??= clock.after(SECOND / 2, step);
  });
  untilClosed(scope, () => (stop(), cancel?.()));
}

function* stepsFor({ openTasks, foldedTexts }: Scope): Generator<void, void> {
  const tasks = openTasks.sortedBy("due");
  yield;
  openTasks.sortedBy("hand");
  for (const [index, task] of tasks.entries()) {
    if (index % TEXTS_PER_STEP === 0) yield;
    foldedTexts.of(task);
  }
}
