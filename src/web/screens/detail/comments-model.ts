import { computed, signal, type ReadonlySignal } from "@preact/signals-core";
import * as z from "zod/mini";
import { homeListOf, type Comment } from "../../../domain/model/comment.ts";
import type { Id } from "../../../domain/model/id.ts";
import { mayEdit } from "../../../domain/model/list.ts";
import { commentsOn } from "../../../domain/queries/comments.ts";
import { confirm, perform } from "../../actions/actions.ts";
import { stashed } from "../../scope/observing.ts";
import { nameOf } from "../../scope/people.ts";
import type { Scope } from "../../scope/scope.ts";

/** With an id, it rewords that comment. */
const draftSchema = z.catch(z.object({ text: z.string(), id: z.optional(z.string()) }), { text: "" });

export interface ShownComment extends Comment {
  readonly author: string;
  readonly when: string;
  readonly mayReword: boolean;
  readonly mayDelete: boolean;
}

export interface CommentsState {
  readonly comments: readonly ShownComment[];
  readonly draft: z.infer<typeof draftSchema>;
  readonly error: string | undefined;
}

export class CommentsModel {
  readonly state: ReadonlySignal<CommentsState>;
  readonly #draft: { value: CommentsState["draft"] };
  readonly #error = signal<string>();

  constructor(
    private readonly scope: Scope,
    private readonly taskId: Id,
  ) {
    const { repository, catalog, calendar, userId } = scope;
    const comments = repository.observe(commentsOn(taskId));
    this.#draft = stashed(scope.stash, `comment/${taskId}`, draftSchema);
    const show = (comment: Comment): ShownComment => {
      const list = catalog.lists.value.find(({ id }) => id === comment.listId);
      const home = catalog.lists.value.find(({ id }) => id === homeListOf(comment));
      const mayReword = comment.authorId === userId && mayEdit(list, userId);
      return {
        ...comment,
        author: nameOf(scope, comment.authorId),
        when: calendar.value.instant(comment.createdAt),
        mayReword,
        mayDelete: mayReword || (mayEdit(list, userId) && home?.members[userId] === "owner"),
      };
    };
    this.state = computed(() => ({
      comments: comments.value.map(show),
      draft: this.#draft.value,
      error: this.#error.value,
    }));
  }

  readonly type = (text: string): void => {
    this.#draft.value = { ...this.#draft.value, text };
    this.#error.value = undefined;
  };

  /** Given no comment, it gives the rewording up. */
  readonly reword = (comment?: Comment): void => {
    this.#draft.value = { text: comment?.text ?? "", id: comment?.id };
  };

  readonly submit = (): void => {
    const { repository, undoHistory, newId, text: words } = this.scope;
    const { id, text } = this.#draft.value;
    const outcome = repository.apply([
      id === undefined
        ? { name: "addComment", args: { id: newId(), taskId: this.taskId, text } }
        : { name: "editComment", args: { id, text } },
    ]);
    this.#error.value = outcome.ok ? undefined : words.refusals[outcome.error];
    if (!outcome.ok) return;
    this.reword();
    if (outcome.value.length > 0)
      confirm(this.scope, words.comments.saved, undoHistory.record(outcome.value));
  };

  readonly delete = ({ id }: Comment): void => {
    perform(this.scope, [{ name: "trash", args: { ids: [id] } }], this.scope.text.comments.deleted);
  };
}
