import {
  useEffect,
  useRef,
  type FocusEvent,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from "react";
import { TaskCheckbox } from "../../ui/checkbox.tsx";
import { FieldError } from "../../ui/field-error.tsx";
import { GrowingText } from "../../ui/growing-text.tsx";
import { useText } from "../../ui/hooks.ts";
import { hasCommandKey, isEnter } from "../../ui/keys.ts";
import type { DetailModel, ShownTask } from "./detail-model.ts";
import styles from "./detail.module.css";
import { Markdown } from "./markdown-view.tsx";

/** The title and notes. They look like text, and are edited where they stand. */
export function TaskText({ state, model }: { state: ShownTask; model: DetailModel }): ReactNode {
  const text = useText();
  const editor = useRef<HTMLDivElement>(null);
  const title = useRef<HTMLTextAreaElement>(null);
  const notes = useRef<HTMLTextAreaElement>(null);
  const firstField = useRef(title);
  const { task, isEditing, mayEdit, error } = state;

  // The address says whether the editor is open, and the focus follows it.
  useEffect(() => {
    const hasFocus = editor.current?.contains(document.activeElement);
    if (isEditing && !hasFocus) {
      const field = firstField.current.current;
      field?.focus();
      field?.setSelectionRange(field.value.length, field.value.length);
    }
    firstField.current = title;
    if (!isEditing && (hasFocus || document.activeElement === document.body))
      editor.current?.closest("aside")?.focus();
  }, [isEditing]);

  /** A click on the notes edits them, unless it follows a link or ends a selection of their text. */
  function editNotes({ target }: MouseEvent): void {
    if (!mayEdit || (target as Element).closest("a") || getSelection()?.isCollapsed === false) return;
    firstField.current = notes;
    model.startEditing();
  }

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
      <TaskCheckbox task={task} isDisabled={!mayEdit} onChange={model.setCompleted} />
      <div ref={editor} className={styles.editor} onBlur={onBlur}>
        <GrowingText
          ref={title}
          className={styles.title}
          aria-label={text.detail.title}
          aria-invalid={error !== undefined}
          placeholder={text.detail.title}
          enterKeyHint="done"
          readOnly={!mayEdit}
          value={state.title}
          onFocus={mayEdit ? model.startEditing : undefined}
          onChange={(value) => model.type("title", value)}
          onKeyDown={finishOnEnter}
        />
        <FieldError>{error}</FieldError>
        {isEditing || (state.notes === "" && mayEdit) ? (
          <GrowingText
            ref={notes}
            className={styles.notes}
            aria-label={text.detail.notes}
            placeholder={text.detail.notesPlaceholder}
            value={state.notes}
            onFocus={model.startEditing}
            onChange={(value) => model.type("notes", value)}
            onKeyDown={finishOnEnter}
          />
        ) : (
          <section aria-label={text.detail.notes} className={styles.notes} onClick={editNotes}>
            <Markdown text={state.notes} />
          </section>
        )}
      </div>
    </div>
  );
}
