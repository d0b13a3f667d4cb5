import { ArrowLeft, Inbox, Pencil, SearchX, Trash2, X } from "lucide-react";
import { useEffect, useRef, type ReactNode } from "react";
import type { Id } from "../../../domain/model/id.ts";
import { Button, IconButton } from "../../ui/button.tsx";
import { useHasPanel, useModel, useSignal, useText } from "../../ui/hooks.ts";
import { isComposing } from "../../ui/keys.ts";
import { LoadFailed, Notice } from "../../ui/notice.tsx";
import { DetailModel, type ShownTask } from "./detail-model.ts";
import styles from "./detail.module.css";
import { TaskText } from "./task-text.tsx";

/** A panel beside the list where there is room, and otherwise a page in its place. */
export function DetailScreen({ id }: { id: Id }): ReactNode {
  const text = useText();
  const model = useModel((scope) => new DetailModel(scope, id));
  const state = useSignal(model.state);
  const isPanel = useHasPanel();
  const panel = useFocusWhileOpen();
  const isLive = state.kind === "shown" && state.task.deletedAt === null;

  return (
    <aside
      ref={panel}
      tabIndex={-1}
      aria-label={text.detail.label}
      className={styles.detail}
      onKeyDown={(event) => {
        if (event.key !== "Escape" || isComposing(event)) return;
        if (state.kind === "shown" && state.isEditing) model.finishEditing();
        else model.close();
      }}
    >
      <div className={styles.bar}>
        {!isPanel && <IconButton icon={ArrowLeft} label={text.common.back} onPress={model.close} />}
        <p className={styles.place}>
          {state.kind === "shown" && (
            <>
              <Inbox size={15} />
              {text.shell.inbox}
            </>
          )}
        </p>
        {isLive && <IconButton icon={Pencil} label={text.detail.edit} onPress={model.startEditing} />}
        {isLive && <IconButton icon={Trash2} label={text.detail.delete} onPress={model.delete} />}
        {isPanel && <IconButton icon={X} label={text.common.close} onPress={model.close} />}
      </div>
      {state.kind === "shown" && <TaskView state={state} model={model} />}
      {state.kind === "notFound" && <Notice icon={SearchX} {...text.detail.notFound} />}
      {state.kind === "failed" && <LoadFailed onRetry={model.retry} />}
    </aside>
  );
}

function TaskView({ state, model }: { state: ShownTask; model: DetailModel }): ReactNode {
  const text = useText();
  const { createdAt, completedAt, deletedAt } = state.task;
  const when = (instant: string): string =>
    new Date(instant).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  return (
    <div className={styles.body}>
      {deletedAt !== null && (
        <p className={styles.trashed}>
          {text.detail.inTrash}
          <Button look="quiet" onPress={model.restore}>
            {text.detail.restore}
          </Button>
        </p>
      )}
      <TaskText state={state} model={model} />
      <div className={styles.footer}>
        <p>{text.detail.created(when(createdAt))}</p>
        {completedAt !== null && <p>{text.detail.completed(when(completedAt))}</p>}
      </div>
    </div>
  );
}

/** Takes the focus on opening, and gives it back on closing, unless it has gone somewhere better. */
function useFocusWhileOpen(): { current: HTMLElement | null } {
  const panel = useRef<HTMLElement>(null);
  const opener = useRef(document.activeElement);
  useEffect(() => {
    const from = opener.current;
    if (!panel.current?.contains(document.activeElement)) panel.current?.focus();
    return () => {
      if (document.activeElement === document.body && from instanceof HTMLElement) from.focus();
    };
  }, []);
  return panel;
}
