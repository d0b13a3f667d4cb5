import { Plus, TextAlignStart } from "lucide-react";
import { useId, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { Button, IconButton } from "../../ui/button.tsx";
import { Overlay } from "../../ui/dialog.tsx";
import { GrowingText } from "../../ui/growing-text.tsx";
import { useIsPhone, useSignal, useText } from "../../ui/hooks.ts";
import { hasCommandKey, isEnter } from "../../ui/keys.ts";
import { FieldError } from "../../ui/notice.tsx";
import type { AddModel, AddState } from "./add-model.ts";
import styles from "./add.module.css";

/** A field that is always there on a wide screen, and a button with a sheet on a phone. */
export function AddTask({ model }: { model: AddModel }): ReactNode {
  const text = useText();
  const state = useSignal(model.state);
  if (!useIsPhone()) return <AddForm state={state} model={model} />;
  return (
    <>
      <button
        type="button"
        aria-label={text.add.title}
        className={styles.fab}
        onClick={() => model.setOpen(true)}
      >
        <Plus size={26} />
      </button>
      {state.isOpen && (
        <Overlay label={text.add.sheet} onClose={() => model.setOpen(false)}>
          <AddForm state={state} model={model} />
        </Overlay>
      )}
    </>
  );
}

function AddForm({ state, model }: { state: AddState; model: AddModel }): ReactNode {
  const text = useText();
  const errorId = useId();
  const title = useRef<HTMLTextAreaElement>(null);
  const [wantsNotes, setWantsNotes] = useState(false);
  const showsNotes = wantsNotes || state.notes !== "";

  function submit(): void {
    model.submit();
    setWantsNotes(false);
    title.current?.focus();
  }

  function submitOnEnter(event: KeyboardEvent): void {
    if (!isEnter(event) || (event.target !== title.current && !hasCommandKey(event))) return;
    event.preventDefault();
    submit();
  }

  return (
    <div className={styles.form} data-blank={state.title === "" && !showsNotes}>
      <Plus size={18} className={styles.plus} />
      <div className={styles.fields}>
        <GrowingText
          ref={title}
          aria-label={text.add.title}
          aria-invalid={state.error !== undefined}
          aria-describedby={state.error === undefined ? undefined : errorId}
          placeholder={text.add.title}
          enterKeyHint="done"
          autoFocus={state.isOpen}
          value={state.title}
          onChange={(value) => model.type({ title: value })}
          onKeyDown={submitOnEnter}
        />
        {showsNotes && (
          <GrowingText
            className={styles.notes}
            aria-label={text.add.notes}
            placeholder={text.add.notes}
            autoFocus={wantsNotes}
            value={state.notes}
            onFocus={() => setWantsNotes(true)}
            onChange={(value) => model.type({ notes: value })}
            onKeyDown={submitOnEnter}
          />
        )}
        <FieldError id={errorId}>{state.error}</FieldError>
      </div>
      <div className={styles.buttons}>
        {!showsNotes && (
          <IconButton icon={TextAlignStart} label={text.add.showNotes} onPress={() => setWantsNotes(true)} />
        )}
        <Button look="primary" preventFocusOnPress onPress={submit}>
          {text.add.submit}
        </Button>
      </div>
    </div>
  );
}
