import { computed, signal, type ReadonlySignal, type Signal } from "@preact/signals-core";
import * as z from "zod/mini";
import type { Step } from "../../../client/undo-history.ts";
import type { Id } from "../../../domain/model/id.ts";
import type { Task } from "../../../domain/model/task.ts";
import type { EditTask } from "../../../domain/mutations/editing.ts";
import { confirm } from "../../actions/actions.ts";
import type { Scope } from "../../scope/scope.ts";

const PAUSE_MILLISECONDS = 1200;

/** What is in a field, and what was in it when it was last saved. */
const fieldSchema = z.optional(z.object({ text: z.string(), base: z.string() }));
const draftSchema = z.catch(z.object({ title: fieldSchema, notes: fieldSchema }), {});
type Draft = z.infer<typeof draftSchema>;
export type TextField = keyof Draft;

export interface EditorState {
  readonly title: string;
  readonly notes: string;
  readonly error: string | undefined;
}

/**
 * A task's title and notes while they are edited. A field that has been typed in holds still, whatever arrives
 * from another device, and is saved at each pause. A field that has not follows the task.
 */
export class TextEditor {
  readonly state: ReadonlySignal<EditorState>;
  readonly #draft: Signal<Draft>;
  readonly #error = signal<string>();
  /** All the saves since editing began, which undo as one. */
  #step: Step | undefined;
  #cancelTimer = (): void => undefined;

  constructor(
    private readonly scope: Scope,
    private readonly id: Id,
    private readonly task: ReadonlySignal<Task | undefined>,
  ) {
    this.#draft = signal(draftSchema.parse(scope.stash.get(`draft/${id}`)));
    this.state = computed(() => ({
      title: this.#draft.value.title?.text ?? task.value?.title ?? "",
      notes: this.#draft.value.notes?.text ?? task.value?.notes ?? "",
      error: this.#error.value,
    }));
  }

  type(field: TextField, text: string): void {
    const base = this.#draft.value[field]?.base ?? this.task.value?.[field] ?? "";
    this.#keep({ ...this.#draft.value, [field]: { text, base } });
    this.#error.value = undefined;
    this.#cancelTimer();
    this.#cancelTimer = this.scope.clock.after(PAUSE_MILLISECONDS, () => this.save());
  }

  /** Saves each field that can be saved. Gives the reason if one cannot. */
  save(): string | undefined {
    this.#cancelTimer();
    const { title, notes } = this.#draft.value;
    const errors = [
      title && this.#saveField("title", title, { set: { title: title.text } }),
      notes && this.#saveField("notes", notes, { set: { notes: notes.text }, baseNotes: notes.base }),
    ];
    return errors.find(Boolean);
  }

  /** Saves and ends the editing, unless a field is at fault: then it says why, and the text stays. */
  finish(): boolean {
    this.#error.value = this.save();
    if (this.#error.value === undefined) this.#end({});
    return this.#error.value === undefined;
  }

  /** Ends the editing come what may. Text that could not be saved stays in the draft for next time. */
  leave(): void {
    const error = this.save();
    const isUnsaved = (field: Draft[TextField]): boolean =>
      !!field && field.text !== field.base && field.text.trim() !== "";
    this.#end(Object.fromEntries(Object.entries(this.#draft.value).filter(([, field]) => isUnsaved(field))));
    this.#error.value = undefined;
    if (error !== undefined) this.scope.emit({ type: "message", text: error, isError: true });
  }

  #saveField(
    field: TextField,
    { text, base }: NonNullable<Draft[TextField]>,
    edit: Omit<EditTask, "id">,
  ): string | undefined {
    if (text === base) return undefined;
    const outcome = this.scope.repository.apply([{ name: "editTask", args: { id: this.id, ...edit } }]);
    if (!outcome.ok) return this.scope.text.refusals[outcome.error];
    if (outcome.value.length > 0) this.#step = this.scope.undoHistory.record(outcome.value, this.#step);
    this.#keep({ ...this.#draft.value, [field]: { text, base: text } });
    return undefined;
  }

  #end(remaining: Draft): void {
    this.#keep(remaining);
    if (this.#step) confirm(this.scope, this.scope.text.done.saved(1), this.#step);
    this.#step = undefined;
  }

  /** Only unsaved text is stashed. Saved text would hide later changes from other devices after a reload. */
  #keep(draft: Draft): void {
    this.#draft.value = draft;
    const unsaved = Object.entries(draft).filter(([, field]) => field?.text !== field?.base);
    this.scope.stash.set(`draft/${this.id}`, unsaved.length > 0 ? Object.fromEntries(unsaved) : undefined);
  }
}
