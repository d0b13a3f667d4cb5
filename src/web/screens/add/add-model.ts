import { batch, computed, signal, type ReadonlySignal } from "@preact/signals-core";
import * as z from "zod/mini";
import type { Id } from "../../../domain/model/id.ts";
import { mayEdit } from "../../../domain/model/list.ts";
import type { AddTask } from "../../../domain/mutations/editing.ts";
import { readQuickAdd, type Match, type QuickAdd } from "../../../domain/quick-add/read.ts";
import { suggestAt } from "../../../domain/quick-add/suggest.ts";
import { confirm } from "../../actions/actions.ts";
import { stashed } from "../../scope/observing.ts";
import { hereOf, type Scope } from "../../scope/scope.ts";
import type { NewTaskDefaults } from "../list/page-spec.ts";
import { describeRepeat } from "../repeat/repeat-words.ts";

const BLANK = { title: "", notes: "", ignored: [] };
/** All pages share one draft, so it follows the person from page to page. */
export const PAGE_DRAFT = "draft";
export const draftSchema = z.catch(
  z.object({ title: z.string(), notes: z.string(), ignored: z.array(z.string()) }),
  BLANK,
);
type Draft = z.infer<typeof draftSchema>;

/** A heading that the person chose to add under. */
export interface Aim {
  readonly label: string;
  readonly defaults: NewTaskDefaults;
}

export interface AddState extends Pick<Draft, "title" | "notes"> {
  /** What was recognised in the title, each with what it was taken to mean. */
  readonly matches: readonly (Match & { readonly meaning: string })[];
  readonly suggestions: ReturnType<typeof suggestAt>;
  /** More than one means that several lines were pasted, and the person is being asked about them. */
  readonly lines: number;
  readonly aim: Aim | undefined;
  readonly error: string | undefined;
  /** On a phone, the form is a sheet that has to be opened. */
  readonly isOpen: boolean;
  readonly focusRequest: number;
}

/** The new task that is being typed. It is stashed at each key, so a reload does not lose it. */
export class AddModel {
  readonly state: ReadonlySignal<AddState>;
  readonly #lastAdded = signal<Id>();
  readonly lastAdded: ReadonlySignal<Id | undefined> = this.#lastAdded;
  readonly #draft: { value: Draft };
  readonly #form = signal<{ caret?: number; error?: string; aim?: Aim; focusRequest: number }>({
    focusRequest: 0,
  });

  constructor(
    private readonly scope: Scope,
    draftKey: string,
    private readonly defaults: ReadonlySignal<NewTaskDefaults>,
  ) {
    this.#draft = stashed(scope.stash, draftKey, draftSchema);
    this.state = computed(() => {
      const { title, notes } = this.#draft.value;
      const { caret, error, aim, focusRequest } = this.#form.value;
      const lines = linesOf(title).length;
      const reading = lines === 1 ? this.#read(title) : undefined;
      return {
        ...{ title, notes, error, aim, focusRequest, lines },
        matches:
          reading?.matches.map((match) => ({ ...match, meaning: this.#meaningOf(match, reading) })) ?? [],
        suggestions: caret === undefined ? undefined : suggestAt(title, caret, this.#names()),
        isOpen: scope.route.value.layer?.name === "add",
      };
    });
  }

  /** Suggestions are made only when the caret is given. */
  readonly type = (fields: Partial<Pick<Draft, "title" | "notes">>, caret?: number): void => {
    const draft = { ...this.#draft.value, ...fields };
    batch(() => {
      this.#draft.value = { ...draft, ignored: draft.ignored.filter((text) => draft.title.includes(text)) };
      this.#form.value = { ...this.#form.value, caret, error: undefined };
    });
  };

  /** Turns a match back into plain text. */
  readonly ignore = ({ text }: Match): void => {
    this.#draft.value = { ...this.#draft.value, ignored: [...this.#draft.value.ignored, text] };
  };

  /** Completes the list or tag that is being typed, and gives where the caret should go. */
  readonly accept = (name: string): number => {
    const { title, suggestions } = this.state.value;
    if (!suggestions) return title.length;
    const upTo = `${title.slice(0, suggestions.start + 1)}${name} `;
    this.type({ title: upTo + title.slice(suggestions.end).trimStart() });
    return upTo.length;
  };

  readonly joinLines = (): void => this.type({ title: linesOf(this.#draft.value.title).join(" ") });

  /** Adds a task for each line. */
  readonly submit = (): void => {
    const { repository, undoHistory, catalog, text } = this.scope;
    const { title, notes } = this.#draft.value;
    const lines = linesOf(title);
    const tasks = (lines.length > 0 ? lines : [""]).map((line) => this.#taskFrom(line, notes));
    const outcome = repository.apply(tasks.map((args) => ({ name: "addTask", args })));
    if (!outcome.ok) {
      this.#form.value = { ...this.#form.value, error: text.refusals[outcome.error] };
      return;
    }
    this.type(BLANK);
    this.#lastAdded.value = tasks.at(-1)?.id;
    const list = catalog.lists.value.find(({ id }) => id === tasks[0]?.listId);
    const isElsewhere = tasks.length === 1 && list && list.id !== this.#defaults().listId;
    confirm(
      this.scope,
      isElsewhere ? text.done.addedTo(list.name) : text.done.added(tasks.length),
      undoHistory.record(outcome.value),
    );
  };

  /** Asks for the form, to add under a heading or, with none, wherever the page adds. */
  readonly aimAt = (aim?: Aim): void => {
    this.#form.value = { aim, focusRequest: this.#form.value.focusRequest + 1 };
  };

  readonly setOpen = (isOpen: boolean): void => {
    const { page } = this.scope.route.value;
    if (!isOpen) this.#form.value = { focusRequest: this.#form.value.focusRequest };
    this.scope.emit({ type: "navigate", route: isOpen ? { page, layer: { name: "add" } } : { page } });
  };

  #defaults(): NewTaskDefaults & { listId: Id } {
    return {
      listId: this.scope.catalog.lists.value[0]?.id ?? "",
      ...this.defaults.value,
      ...this.#form.value.aim?.defaults,
    };
  }

  #taskFrom(line: string, notes: string): AddTask {
    const { title, fields } = this.#read(line);
    const defaults = this.#defaults();
    return {
      ...defaults,
      ...fields,
      id: this.scope.newId(),
      title,
      notes,
      tags: [...(defaults.tags ?? []), ...(fields.tags ?? [])],
    };
  }

  #names(): Parameters<typeof suggestAt>[2] {
    const { catalog, userId } = this.scope;
    // A subtask is in its parent's list, so there a list's name is only text.
    const lists = this.defaults.value.parentId
      ? []
      : catalog.lists.value.filter((list) => list.archivedAt === null && mayEdit(list, userId));
    return { lists, tags: catalog.tags.value };
  }

  #read(line: string): QuickAdd {
    const { dateOrder } = this.scope.calendar.value.conventions;
    return readQuickAdd(line, {
      ...this.#names(),
      here: hereOf(this.scope),
      dateOrder,
      ignored: this.#draft.value.ignored,
    });
  }

  #meaningOf(match: Match, { fields, matches }: QuickAdd): string {
    const { calendar, catalog, text } = this.scope;
    const due = fields.due ? calendar.value.date(fields.due) : "";
    switch (match.kind) {
      case "date":
        return due;
      case "repeat": {
        const rule = fields.repeat ? describeRepeat(fields.repeat, calendar.value, text.repeats) : "";
        return matches.some(({ kind }) => kind === "date") ? rule : text.add.repeatFrom(rule, due);
      }
      case "list":
        return catalog.lists.value.find(({ id }) => id === fields.listId)?.name ?? "";
      case "priority":
        return text.priorities[fields.priority ?? "none"];
      case "tag":
        return match.text.slice(1);
    }
  }
}

/** One line is taken as it is. Of several, each loses the bullet or number that a pasted list has. */
function linesOf(text: string): string[] {
  const lines = text.split(/\r\n?|\n/).filter((line) => line.trim() !== "");
  if (lines.length === 1) return [text];
  return lines.map((line) => line.replace(/^\s*(?:[-*•]|\d+[.)])\s+(?:\[[ xX]\]\s+)?(?=\S)/, "").trim());
}
