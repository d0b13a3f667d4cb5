import type { Step } from "../client/undo-history.ts";
import type { Task } from "../domain/model/task.ts";
import type { Intent } from "../domain/mutations/mutation.ts";
import type { Scope } from "./scope.ts";

// What several screens do in the same way: act at once, say so, and offer Undo.

/** Applies intents as one step that can be undone. A refusal is shown. Tells whether it went through. */
export function perform(scope: Scope, intents: readonly Intent[], confirmation?: string): boolean {
  const outcome = scope.repository.apply(intents);
  if (!outcome.ok) scope.emit({ type: "message", text: scope.text.refusals[outcome.error], isError: true });
  else if (outcome.value.length > 0) {
    const step = scope.undoHistory.record(outcome.value);
    if (confirmation !== undefined) confirm(scope, confirmation, step);
  }
  return outcome.ok;
}

export function confirm(scope: Scope, text: string, step: Step): void {
  scope.emit({
    type: "message",
    text,
    action: { label: scope.text.common.undo, run: () => undo(scope, step) },
  });
}

export function undo({ undoHistory, emit, text }: Scope, step?: Step): void {
  const outcome = undoHistory.undo(step);
  if (outcome.ok) emit({ type: "message", text: text.undo.undone });
  else emit({ type: "message", text: { ...text.refusals, ...text.undo }[outcome.error], isError: true });
}

export function setCompleted(scope: Scope, { id }: Task, completed: boolean): boolean {
  const { done } = scope.text;
  return perform(
    scope,
    [{ name: completed ? "completeTask" : "reopenTask", args: { id } }],
    completed ? done.completed : done.reopened,
  );
}

/** Syncs now. If that fails, says why and offers to try again, unless the screen has closed meanwhile. */
export async function refresh(scope: Scope): Promise<void> {
  const { device, signal, text, emit } = scope;
  device.resume();
  const result = await device.sync(signal);
  if (result.ok || signal.aborted) return;
  const action = { label: text.common.retry, run: () => void refresh(scope) };
  emit({ type: "message", text: text.sync.refreshFailed[result.error.kind], isError: true, action });
}
