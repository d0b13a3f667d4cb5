import { computed, signal, type ReadonlySignal } from "@preact/signals-core";
import { COLORS, type Color } from "../../../domain/model/list.ts";
import type { Intent } from "../../../domain/mutations/mutation.ts";
import { parseSearch } from "../../../domain/search/parse.ts";
import { replaceTag, tidyTag } from "../../../domain/use-cases/tags.ts";
import { pick } from "../../../domain/values.ts";
import { confirm } from "../../actions/actions.ts";
import type { DialogRequest } from "../../navigation/dialogs.ts";
import type { Page } from "../../navigation/route.ts";
import { ask } from "../../scope/observing.ts";
import type { Scope } from "../../scope/scope.ts";

export type NamingRequest = Extract<DialogRequest, { name: "list" | "section" | "filter" | "tag" }>;

interface Fields {
  readonly name: string;
  readonly color: Color;
  readonly query: string;
}

export interface NamingState extends Fields {
  readonly error: string | undefined;
}

/** Makes or changes a list, a section, a saved filter or a tag. */
export class NamingModel {
  readonly state: ReadonlySignal<NamingState>;
  readonly #original: Fields;
  readonly #typed = signal<Partial<NamingState>>({});

  constructor(
    private readonly scope: Scope,
    private readonly request: NamingRequest,
  ) {
    const { lists, sections, filters } = scope.catalog;
    const existing = [...lists.value, ...sections.value, ...filters.value].find(
      ({ id }) => id === request.id,
    );
    // Every fourth in the rainbow, so that neighbouring lists look unlike.
    const spread = COLORS.map((_, index) => COLORS[(2 + 4 * index) % COLORS.length]);
    const unusedColor = spread.find((color) => lists.value.every((list) => list.color !== color)) ?? "gray";
    const blank = {
      name: request.name === "tag" ? request.id : "",
      color: unusedColor,
      query: (request.name === "filter" && request.query) || "",
    };
    this.#original = pick({ ...blank, ...existing }, ["name", "color", "query"]);
    this.state = computed(() => ({ ...this.#original, error: undefined, ...this.#typed.value }));
  }

  readonly type = (fields: Partial<Fields>): void => {
    this.#typed.value = { ...this.#typed.value, ...fields, error: undefined };
  };

  readonly close = (): void => this.scope.emit({ type: "dialog", dialog: undefined });

  readonly submit = (): void => {
    const { repository, undoHistory, text, emit } = this.scope;
    if (!parseSearch(this.state.value.query).ok) return;
    const { intents, page } = this.#plan();
    const outcome = repository.apply(intents);
    if (!outcome.ok) {
      this.#typed.value = { ...this.#typed.value, error: text.refusals[outcome.error] };
      return;
    }
    this.close();
    if (outcome.value.length === 0) return;
    if (page) emit({ type: "navigate", route: { page } });
    confirm(this.scope, text.lists.saved[this.request.name], undoHistory.record(outcome.value));
  };

  /** What to do, and where to go afterwards. An edit names only the fields that were changed. */
  #plan(): { intents: Intent[]; page?: Page } {
    const { request, scope } = this;
    const fields = { ...this.state.value, name: this.state.value.name.trim() };
    const { name, color, query } = fields;
    const set = pick(
      fields,
      (["name", "color", "query"] as const).filter((key) => fields[key] !== this.#original[key]),
    );
    const id = request.id ?? scope.newId();
    const isNew = request.id === undefined;
    switch (request.name) {
      case "list":
        return isNew
          ? { intents: [{ name: "addList", args: { id, name, color } }], page: { name: "lists", id } }
          : { intents: [{ name: "editList", args: { id, set } }] };
      case "section":
        return {
          intents: [
            isNew
              ? { name: "addSection", args: { id, listId: request.listId, name } }
              : { name: "editSection", args: { id, set } },
          ],
        };
      case "filter":
        return isNew
          ? { intents: [{ name: "addFilter", args: { id, name, query } }], page: { name: "filters", id } }
          : { intents: [{ name: "editFilter", args: { id, set } }] };
      case "tag":
        return {
          intents: ask(scope.repository, (rows) => replaceTag(rows, scope.userId, id, tidyTag(name))),
          page: { name: "tags", id: tidyTag(name) },
        };
    }
  }
}
