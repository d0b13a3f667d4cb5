import { ArrowLeft, CornerLeftUp, FolderInput, Pencil, SearchX, Trash2, X } from "lucide-react";
import { useEffect, useId, useRef, type ReactNode } from "react";
import { Button as AriaButton } from "react-aria-components";
import type { Id } from "../../../domain/model/id.ts";
import { taskRoute } from "../../navigation/route.ts";
import { Button, IconButton } from "../../ui/button.tsx";
import { EmptyState, LoadFailed } from "../../ui/empty-state.tsx";
import { useHasPanel, useModel, useScope, useSignal, useText } from "../../ui/hooks.ts";
import { isComposing } from "../../ui/keys.ts";
import { Link } from "../../ui/link.tsx";
import { ListDot } from "../../ui/list-dot.tsx";
import { Action, ActionMenu } from "../../ui/menu.tsx";
import { ArrangeActions } from "../list/selection-bar.tsx";
import { Comments } from "./comments-view.tsx";
import { DetailModel, type ShownTask } from "./detail-model.ts";
import styles from "./detail.module.css";
import { Activity, Properties, Subtasks } from "./task-parts.tsx";
import { TaskText } from "./task-text.tsx";

export function OpenTask({ id }: { id: Id | undefined }): ReactNode {
  return id !== undefined && <DetailScreen key={id} id={id} />;
}

/** A panel beside the list where there is room, and otherwise a page in its place. */
function DetailScreen({ id }: { id: Id }): ReactNode {
  const text = useText();
  const model = useModel((scope) => new DetailModel(scope, id));
  const state = useSignal(model.state);
  const isPanel = useHasPanel();
  const panel = useFocusWhileOpen();
  const hintId = useId();
  const shown = state.kind === "shown" ? state : undefined;

  return (
    <aside
      ref={panel}
      tabIndex={-1}
      aria-label={text.detail.label}
      className={styles.detail}
      onKeyDown={(event) => {
        // React bubbles the keys of a menu through here too, although it is drawn elsewhere.
        if (
          event.key !== "Escape" ||
          isComposing(event) ||
          !event.currentTarget.contains(event.target as Node)
        )
          return;
        event.preventDefault();
        if (state.kind === "shown" && state.isEditing) model.finishEditing();
        else model.close();
      }}
    >
      <div className={styles.bar}>
        {!isPanel && <IconButton icon={ArrowLeft} label={text.common.back} onPress={model.close} />}
        <div className={styles.place}>
          {shown?.list && (
            <AriaButton
              aria-describedby={hintId}
              isDisabled={!shown.mayEdit}
              onPress={() => model.pick("move")}
            >
              <ListDot list={shown.list} />
              <bdi>{shown.section ? `${shown.list.name} / ${shown.section.name}` : shown.list.name}</bdi>
              <span id={hintId} hidden>
                {text.commands.move}
              </span>
            </AriaButton>
          )}
        </div>
        {shown?.mayEdit && (
          <>
            {shown.isEditing ? (
              <Button look="primary" preventFocusOnPress onPress={model.finishEditing}>
                {text.detail.save}
              </Button>
            ) : (
              <IconButton icon={Pencil} label={text.detail.edit} onPress={model.startEditing} />
            )}
            <IconButton icon={Trash2} label={text.detail.delete} onPress={model.delete} />
            <ActionMenu label={text.common.more}>
              <Action icon={FolderInput} label={text.commands.move} onAction={() => model.pick("move")} />
              <ArrangeActions />
            </ActionMenu>
          </>
        )}
        {isPanel && <IconButton icon={X} label={text.common.close} onPress={model.close} />}
      </div>
      {state.kind === "shown" && <TaskView state={state} model={model} />}
      {state.kind === "notFound" && <EmptyState icon={SearchX} {...text.detail.notFound} />}
      {state.kind === "failed" && <LoadFailed onRetry={model.retry} />}
    </aside>
  );
}

function TaskView({ state, model }: { state: ShownTask; model: DetailModel }): ReactNode {
  const { text, route } = useScope();
  const { deletedAt } = state.task;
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
      {state.parent && (
        <Link to={taskRoute(route.peek().page, state.parent.id)} className={styles.parent}>
          <CornerLeftUp size={14} />
          <bdi>{state.parent.title}</bdi>
        </Link>
      )}
      <TaskText state={state} model={model} />
      <Properties state={state} model={model} />
      <Subtasks state={state} model={model} />
      <Comments taskId={state.task.id} mayAdd={state.mayEdit} />
      <Activity state={state} model={model} />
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
