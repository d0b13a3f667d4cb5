import { Pencil, Trash2 } from "lucide-react";
import { useRef, type ReactNode } from "react";
import type { Id } from "../../../domain/model/id.ts";
import { Button } from "../../ui/button.tsx";
import { FieldError } from "../../ui/field-error.tsx";
import { GrowingText } from "../../ui/growing-text.tsx";
import { useModel, useSignal, useText } from "../../ui/hooks.ts";
import { isEnter } from "../../ui/keys.ts";
import { Action, ActionMenu } from "../../ui/menu.tsx";
import { CommentsModel } from "./comments-model.ts";
import styles from "./comments.module.css";
import { Markdown } from "./markdown-view.tsx";
import { Part } from "./task-parts.tsx";

export function Comments({ taskId, mayAdd }: { taskId: Id; mayAdd: boolean }): ReactNode {
  const text = useText();
  const model = useModel((scope) => new CommentsModel(scope, taskId));
  const { comments, draft, error } = useSignal(model.state);
  const field = useRef<HTMLTextAreaElement>(null);
  if (!mayAdd && comments.length === 0) return null;

  return (
    <Part heading={text.comments.heading}>
      {comments.map((comment) => (
        <article key={comment.id} className={styles.comment}>
          <div className={styles.byline}>
            <bdi>{comment.author}</bdi> <time dateTime={comment.createdAt}>{comment.when}</time>
            {mayAdd && comment.mayDelete && (
              <ActionMenu label={text.comments.menu}>
                {comment.mayReword && (
                  <Action icon={Pencil} label={text.detail.edit} onAction={() => model.reword(comment)} />
                )}
                <Action icon={Trash2} label={text.detail.delete} onAction={() => model.delete(comment)} />
              </ActionMenu>
            )}
          </div>
          <Markdown text={comment.text} />
        </article>
      ))}
      {mayAdd && (
        <div className={styles.form}>
          <GrowingText
            key={draft.id}
            ref={field}
            autoFocus={draft.id !== undefined}
            aria-label={text.comments.add}
            placeholder={text.comments.add}
            value={draft.text}
            onChange={model.type}
            onKeyDown={(event) => {
              if (!isEnter(event) || event.shiftKey) return;
              event.preventDefault();
              model.submit();
            }}
          />
          {draft.id !== undefined && <Button onPress={() => model.reword()}>{text.common.cancel}</Button>}
          {draft.text !== "" && (
            <Button look="primary" onPress={() => (field.current?.focus(), model.submit())}>
              {draft.id === undefined ? text.comments.send : text.detail.save}
            </Button>
          )}
        </div>
      )}
      <FieldError>{error}</FieldError>
    </Part>
  );
}
