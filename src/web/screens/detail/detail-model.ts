import { computed, untracked, type ReadonlySignal } from "@preact/signals-core";
import { isOverdue } from "../../../domain/dates/due.ts";
import type { Id } from "../../../domain/model/id.ts";
import { mayEdit, type List } from "../../../domain/model/list.ts";
import type { Section } from "../../../domain/model/section.ts";
import { isOpen, type Task } from "../../../domain/model/task.ts";
import { subtasks } from "../../../domain/queries/lists.ts";
import { rowById } from "../../../domain/queries/query.ts";
import { skipOccurrence } from "../../../domain/use-cases/complete-task.ts";
import { perform, refresh } from "../../actions/actions.ts";
import { deleteTasks, setCompleted, tasksWith } from "../../actions/task-actions.ts";
import type { Calendar } from "../../dates/calendar.ts";
import type { Picker } from "../../navigation/dialogs.ts";
import { taskRoute } from "../../navigation/route.ts";
import { follow } from "../../scope/observing.ts";
import { nameOf } from "../../scope/people.ts";
import { hereOf, untilClosed, type Scope } from "../../scope/scope.ts";
import { AddModel } from "../add/add-model.ts";
import { activityOf, type Happening } from "./activity.ts";
import { TextEditor, type EditorState, type TextField } from "./text-editor.ts";

export interface ShownTask extends EditorState {
  readonly kind: "shown";
  readonly task: Task;
  readonly isEditing: boolean;
  readonly mayEdit: boolean;
  readonly list: List | undefined;
  readonly section: Section | undefined;
  readonly assignee: string | undefined;
  readonly parent: Task | undefined;
  readonly subtasks: readonly Task[];
  readonly activity: readonly Happening[];
  readonly calendar: Calendar;
  readonly isOverdue: boolean;
  readonly canSkip: boolean;
}

export type DetailState = ShownTask | { readonly kind: "loading" | "failed" | "notFound" };

export class DetailModel {
  readonly state: ReadonlySignal<DetailState>;
  /** The subtask that is being typed. */
  readonly adding: AddModel;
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
    const below = scope.repository.observe(subtasks(id));
    const parent = follow(scope.repository, () => rowById("task", this.#task.value?.parentId ?? ""));
    const activity = computed(() => (this.#task.value ? activityOf(scope, this.#task.value) : []));
    const canSkip = computed(
      () =>
        !!this.#task.value && isOpen(this.#task.value) && !!skipOccurrence(this.#task.value, hereOf(scope)),
    );
    this.adding = new AddModel(
      scope,
      `subtask/${id}`,
      computed(() => ({ parentId: id, listId: this.#task.value?.listId })),
    );
    this.state = computed(() => {
      const [task, content] = [this.#task.value, scope.device.content.value];
      if (!task) return { kind: content === "complete" ? "notFound" : content };
      const calendar = scope.calendar.value;
      const list = scope.catalog.lists.value.find((each) => each.id === task.listId);
      const isMine = task.deletedAt === null && mayEdit(list, scope.userId);
      return {
        kind: "shown",
        ...this.#editor.state.value,
        task,
        list,
        calendar,
        isEditing: this.#isEditing.value && isMine,
        mayEdit: isMine,
        section: scope.catalog.sections.value.find((each) => each.id === task.sectionId),
        assignee: task.assigneeId === null ? undefined : nameOf(scope, task.assigneeId),
        parent: parent.value,
        subtasks: below.value,
        activity: activity.value,
        isOverdue:
          task.due !== null && isOpen(task) && isOverdue(calendar.zone.wallOf(task.due), scope.now.value),
        canSkip: isMine && canSkip.value,
      };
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

  readonly setCompleted = (completed: boolean, task = this.#task.value): void => {
    if (task) setCompleted(this.scope, [task], completed);
  };

  readonly pick = (picker: Picker): void => {
    this.scope.emit({ type: "dialog", dialog: { name: "picker", picker, ids: [this.id] } });
  };

  readonly skip = (): void => {
    const intent = this.#task.value && skipOccurrence(this.#task.value, hereOf(this.scope));
    if (intent) perform(this.scope, [intent], this.scope.text.done.skipped);
  };

  readonly bringBack = ({ comeback }: Happening): void => {
    if (comeback) perform(this.scope, [comeback], this.scope.text.done.saved(1));
  };

  readonly delete = (): void => {
    this.close();
    deleteTasks(this.scope, tasksWith(this.scope, [this.id]));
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
