import { useEffect, useRef, type FocusEvent, type KeyboardEvent, type ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { TaskCheckbox } from "../../ui/checkbox.tsx";
import { GrowingText } from "../../ui/growing-text.tsx";
import { useText } from "../../ui/hooks.ts";
import { hasCommandKey, isEnter } from "../../ui/keys.ts";
import { FieldError } from "../../ui/notice.tsx";
import type { DetailModel, ShownTask } from "./detail-model.ts";
import styles from "./detail.module.css";

/** The title and notes. They look like text, and are edited where they stand. */
export function TaskText({ state, model }: { state: ShownTask; model: DetailModel }): ReactNode {
  const text = useText();
  const editor = useRef<HTMLDivElement>(null);
  const title = useRef<HTMLTextAreaElement>(null);
  const { task, isEditing, error } = state;

  // The address says whether the editor is open, and the focus follows it.
  useEffect(() => {
    const hasFocus = editor.current?.contains(document.activeElement);
    if (isEditing && !hasFocus) {
      title.current?.focus();
      title.current?.setSelectionRange(title.current.value.length, title.current.value.length);
    }
    if (!isEditing && (hasFocus || document.activeElement === document.body))
      editor.current?.closest("aside")?.focus();
  }, [isEditing]);

  function onBlur(event: FocusEvent): void {
    const windowLostFocus = document.activeElement === event.target;
    if (windowLostFocus) model.saveSoFar();
    else if (!event.currentTarget.contains(event.relatedTarget)) model.finishEditing();
  }

  function finishOnEnter(event: KeyboardEvent): void {
    if (!isEnter(event) || (event.target !== title.current && !hasCommandKey(event))) return;
    event.preventDefault();
    model.finishEditing();
  }

  return (
    <div className={styles.heading} data-completed={task.completedAt !== null}>
      <TaskCheckbox task={task} onChange={model.setCompleted} />
      <div ref={editor} className={styles.editor} onBlur={onBlur}>
        <GrowingText
          ref={title}
          className={styles.title}
          aria-label={text.detail.title}
          aria-invalid={error !== undefined}
          placeholder={text.detail.title}
          enterKeyHint="done"
          value={state.title}
          onFocus={model.startEditing}
          onChange={(value) => model.type("title", value)}
          onKeyDown={finishOnEnter}
        />
        <FieldError>{error}</FieldError>
        <GrowingText
          className={styles.notes}
          aria-label={text.detail.notes}
          placeholder={text.detail.notesPlaceholder}
          value={state.notes}
          onFocus={model.startEditing}
          onChange={(value) => model.type("notes", value)}
          onKeyDown={finishOnEnter}
        />
        <div className={styles.save} data-shown={isEditing}>
          <Button look="primary" preventFocusOnPress onPress={model.finishEditing}>
            {text.detail.save}
          </Button>
        </div>
      </div>
    </div>
  );
}
