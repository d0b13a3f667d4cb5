import type { Step, UndoFailure } from "../../client/undo-history.ts";
import type { Intent } from "../../domain/mutations/mutation.ts";
import type { Result } from "../../domain/result.ts";
import type { Message, Scope } from "../scope/scope.ts";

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

/** Takes back the given step, or else the latest. */
export function undo(scope: Scope, step?: Step): void {
  const { undoHistory, text } = scope;
  report(
    scope,
    undoHistory.undo(step),
    { text: text.undo.undone, action: { label: text.commands.redo, run: () => redo(scope) } },
    text.undo.nothing,
  );
}

export function redo(scope: Scope): void {
  const { undoHistory, text } = scope;
  report(
    scope,
    undoHistory.redo(),
    { text: text.undo.redone, action: { label: text.common.undo, run: () => undo(scope) } },
    text.undo.nothingToRedo,
  );
}

function report(
  { emit, text }: Scope,
  outcome: Result<void, UndoFailure>,
  success: Omit<Message, "type">,
  nothing: string,
): void {
  if (outcome.ok) emit({ type: "message", ...success });
  else
    emit({
      type: "message",
      text: { ...text.refusals, overtaken: text.undo.overtaken, nothing }[outcome.error],
      isError: true,
    });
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
