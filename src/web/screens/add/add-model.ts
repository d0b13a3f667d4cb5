import { computed, signal, type ReadonlySignal, type Signal } from "@preact/signals-core";
import * as z from "zod/mini";
import type { Id } from "../../../domain/model/id.ts";
import { confirm } from "../../actions.ts";
import type { Scope } from "../../scope.ts";

const BLANK = { title: "", notes: "" };
const draftSchema = z.catch(z.object({ title: z.string(), notes: z.string() }), BLANK);
type Draft = z.infer<typeof draftSchema>;

export interface AddState extends Draft {
  readonly error: string | undefined;
  /** On a phone, the form is a sheet that has to be opened. */
  readonly isOpen: boolean;
}

/** The new task that is being typed. It is stashed at each key, so a reload does not lose it. */
export class AddModel {
  readonly state: ReadonlySignal<AddState>;
  readonly #lastAdded = signal<Id>();
  readonly lastAdded: ReadonlySignal<Id | undefined> = this.#lastAdded;
  readonly #draft: Signal<Draft>;
  readonly #error = signal<string>();

  constructor(
    private readonly scope: Scope,
    private readonly listId: Id,
  ) {
    this.#draft = signal(draftSchema.parse(scope.stash.get("draft")));
    this.state = computed(() => ({
      ...this.#draft.value,
      error: this.#error.value,
      isOpen: scope.route.value.layer?.name === "add",
    }));
  }

  readonly type = (fields: Partial<Draft>): void => {
    this.#draft.value = { ...this.#draft.value, ...fields };
    this.#error.value = undefined;
    this.scope.stash.set("draft", this.#draft.value);
  };

  readonly submit = (): void => {
    const { repository, undoHistory, newId, text } = this.scope;
    const id = newId();
    const outcome = repository.apply([
      { name: "addTask", args: { id, listId: this.listId, ...this.#draft.value } },
    ]);
    if (!outcome.ok) {
      this.#error.value = text.refusals[outcome.error];
      return;
    }
    this.type(BLANK);
    this.#lastAdded.value = id;
    confirm(this.scope, text.done.added, undoHistory.record(outcome.value));
  };

  readonly setOpen = (isOpen: boolean): void => {
    const { page } = this.scope.route.value;
    this.#error.value = undefined;
    this.scope.emit({ type: "navigate", route: isOpen ? { page, layer: { name: "add" } } : { page } });
  };
}
