import { Plus, TextAlignStart } from "lucide-react";
import { memo, useEffect, useId, useRef, useState, type ReactNode } from "react";
import { Button, IconButton } from "../../ui/button.tsx";
import { FieldError } from "../../ui/field-error.tsx";
import { GrowingText } from "../../ui/growing-text.tsx";
import { useIsPhone, useSignal, useText } from "../../ui/hooks.ts";
import { hasCommandKey, isEnter } from "../../ui/keys.ts";
import { later } from "../../ui/later.tsx";
import type { AddModel } from "./add-model.ts";
import styles from "./add.module.css";
import { Chips, QuickAddField } from "./quick-add-field.tsx";

const Overlay = later(async () => (await import("../../ui/dialog.tsx")).Overlay);

/** A field that is always there on a wide screen, and a button with a sheet on a phone. */
export const AddTask = memo(function AddTask({ model }: { model: AddModel }): ReactNode {
  const text = useText();
  const { isOpen, focusRequest } = useSignal(model.state);
  const isPhone = useIsPhone();
  const handled = useRef(focusRequest);
  useEffect(() => {
    if (isPhone && handled.current !== focusRequest) model.setOpen(true);
    handled.current = focusRequest;
  }, [focusRequest, isPhone, model]);

  if (!isPhone)
    return <AddForm model={model} label={text.add.title} className={styles.boxed} autoFocus={isOpen} />;
  return (
    <>
      <button
        type="button"
        aria-label={text.add.title}
        className={styles.fab}
        data-open={isOpen}
        onClick={() => model.setOpen(true)}
      >
        <Plus size={26} />
      </button>
      <Overlay isOpen={isOpen} label={text.add.sheet} onClose={() => model.setOpen(false)}>
        <AddForm
          model={model}
          label={text.add.title}
          className={styles.sheet}
          hint={text.add.hint}
          autoFocus
        />
      </Overlay>
    </>
  );
});

export function AddSubtask({ model }: { model: AddModel }): ReactNode {
  return <AddForm model={model} label={useText().add.subtask} className={styles.bare} isBrief />;
}

interface FormProps {
  readonly model: AddModel;
  readonly label: string;
  readonly className: string | undefined;
  readonly autoFocus?: boolean;
  /** Shown beside the buttons until something is typed. */
  readonly hint?: string;
  /** Without notes. */
  readonly isBrief?: boolean;
}

function AddForm({ model, label, className, autoFocus, hint, isBrief }: FormProps): ReactNode {
  const text = useText();
  const state = useSignal(model.state);
  const errorId = useId();
  const title = useRef<HTMLTextAreaElement>(null);
  const [wantsNotes, setWantsNotes] = useState(false);
  const showsNotes = wantsNotes || state.notes !== "";
  useEffect(() => {
    if (state.focusRequest > 0) title.current?.focus();
  }, [state.focusRequest]);

  function submit(): void {
    model.submit();
    setWantsNotes(false);
    title.current?.focus();
  }

  return (
    <div className={`${styles.form} ${className}`} data-blank={state.title === "" && !showsNotes}>
      <Plus size={18} className={styles.plus} />
      <div className={styles.fields}>
        <QuickAddField field={title} {...{ state, model, label, autoFocus, errorId }} onSubmit={submit} />
        {showsNotes && (
          <GrowingText
            className={styles.notes}
            aria-label={text.add.notes}
            placeholder={text.add.notes}
            autoFocus={wantsNotes}
            value={state.notes}
            onFocus={() => setWantsNotes(true)}
            onChange={(value) => model.type({ notes: value })}
            onKeyDown={(event) => {
              if (!isEnter(event) || !hasCommandKey(event)) return;
              event.preventDefault();
              submit();
            }}
          />
        )}
        <Chips state={state} model={model} onDone={() => title.current?.focus()} />
        {state.lines > 1 && (
          <div className={styles.offer}>
            <Button look="primary" preventFocusOnPress onPress={submit}>
              {text.add.addLines(state.lines)}
            </Button>
            <Button preventFocusOnPress onPress={model.joinLines}>
              {text.add.joinLines}
            </Button>
          </div>
        )}
        <FieldError id={errorId}>{state.error}</FieldError>
      </div>
      {state.lines <= 1 && (
        <div className={styles.buttons}>
          {hint !== undefined && state.title === "" && <small>{hint}</small>}
          {!showsNotes && !isBrief && (
            <IconButton
              icon={TextAlignStart}
              label={text.add.showNotes}
              onPress={() => setWantsNotes(true)}
            />
          )}
          {(!isBrief || state.title !== "") && (
            <Button look="primary" preventFocusOnPress onPress={submit}>
              {text.add.submit}
            </Button>
          )}
        </div>
      )}
    </div>
  );
}
