import { computed, untracked, type ReadonlySignal } from "@preact/signals-core";
import type { Id } from "../../../domain/model/id.ts";
import type { Task } from "../../../domain/model/task.ts";
import { rowById } from "../../../domain/queries/query.ts";
import { perform, refresh, setCompleted } from "../../actions.ts";
import { taskRoute } from "../../navigation/route.ts";
import { untilClosed, type Scope } from "../../scope.ts";
import { TextEditor, type EditorState, type TextField } from "./text-editor.ts";

export interface ShownTask extends EditorState {
  readonly kind: "shown";
  readonly task: Task;
  readonly isEditing: boolean;
}

export type DetailState = ShownTask | { readonly kind: "loading" | "failed" | "notFound" };

export class DetailModel {
  readonly state: ReadonlySignal<DetailState>;
  readonly #task: ReadonlySignal<Task | undefined>;
  readonly #isEditing: ReadonlySignal<boolean>;
  readonly #editor: TextEditor;

  constructor(
    private readonly scope: Scope,
    private readonly id: Id,
  ) {
    this.#task = scope.repository.observe(rowById("task", id));
    this.#editor = new TextEditor(scope, id, this.#task);
    this.#isEditing = computed(() => {
      const { layer } = scope.route.value;
      return layer?.name === "task" && layer.id === id && layer.editing;
    });
    this.state = computed(() => {
      const [task, content] = [this.#task.value, scope.device.content.value];
      if (!task) return { kind: content === "complete" ? "notFound" : content };
      return { kind: "shown", task, isEditing: this.#isEditing.value, ...this.#editor.state.value };
    });

    // However the editor is left, by Back or by a link, what was typed is saved.
    let wasEditing = false;
    const stop = this.#isEditing.subscribe((isEditing) => {
      if (wasEditing && !isEditing) untracked(() => this.#editor.leave());
      wasEditing = isEditing;
    });
    untilClosed(scope, () => {
      stop();
      if (wasEditing) this.#editor.leave();
    });
  }

  readonly startEditing = (): void => {
    if (!this.#isEditing.value) this.#show(true);
  };

  readonly type = (field: TextField, text: string): void => {
    this.startEditing();
    this.#editor.type(field, text);
  };

  readonly saveSoFar = (): void => {
    this.#editor.save();
  };

  readonly finishEditing = (): void => {
    if (this.#isEditing.value && this.#editor.finish()) this.#show(false);
  };

  readonly setCompleted = (completed: boolean): void => {
    if (this.#task.value) setCompleted(this.scope, this.#task.value, completed);
  };

  readonly delete = (): void => {
    this.close();
    perform(this.scope, [{ name: "trash", args: { ids: [this.id] } }], this.scope.text.done.deleted);
  };

  readonly restore = (): void => {
    perform(this.scope, [{ name: "restore", args: { ids: [this.id] } }], this.scope.text.done.restored);
  };

  readonly retry = (): void => void refresh(this.scope);

  readonly close = (): void => {
    this.scope.emit({ type: "navigate", route: { page: this.scope.route.value.page } });
  };

  #show(editing: boolean): void {
    this.scope.emit({ type: "navigate", route: taskRoute(this.scope.route.value.page, this.id, editing) });
  }
}
