import { computed, signal, type ReadonlySignal } from "@preact/signals-core";
import type { Rows } from "../../../domain/model/row-set.ts";
import { isCompleted, type Task } from "../../../domain/model/task.ts";
import { isInLiveList } from "../../../domain/queries/tasks.ts";
import { matcherFor } from "../../../domain/search/match.ts";
import { parseSearch } from "../../../domain/search/parse.ts";
import { narrow, type Choice } from "../../actions/choices.ts";
import { COMMANDS, KEYS, type CommandName } from "../../actions/commands.ts";
import { pageOf, taskRoute, type Page, type Route } from "../../navigation/route.ts";
import { ask } from "../../scope/observing.ts";
import type { Scope } from "../../scope/scope.ts";

const MOST_TASKS = 8;
/** Each key waits for the box, so it leaves a long history to the search page. */
const MOST_COMPLETED_TO_TRY = 2000;
const LISTED = [COMMANDS.goTo, COMMANDS.general, COMMANDS.onTasks]
  .flatMap((group) => Object.keys(group) as CommandName[])
  .filter((name) => name !== "palette");

/** One box for tasks, lists and commands. */
export class PaletteModel {
  readonly state: ReadonlySignal<{ readonly typed: string; readonly choices: readonly Choice[] }>;
  readonly #typed = signal("");

  constructor(
    private readonly scope: Scope,
    private readonly writeKeys: (keys: string) => string,
  ) {
    this.state = computed(() => {
      const typed = this.#typed.value;
      return {
        typed,
        choices: [...narrow([...this.#places(), ...this.#commands()], typed), ...this.#results(typed)],
      };
    });
  }

  readonly type = (text: string): void => {
    this.#typed.value = text;
  };

  readonly close = (): void => this.scope.emit({ type: "dialog", dialog: undefined });

  #goTo(route: Route): () => void {
    return () => {
      this.close();
      this.scope.emit({ type: "navigate", route });
    };
  }

  #places(): Choice[] {
    const { lists, filters, tags } = this.scope.catalog;
    const place = (key: string, icon: Choice["icon"], label: string, page: Page): Choice => ({
      key,
      icon,
      label,
      run: this.#goTo({ page }),
    });
    return [
      ...lists.value
        .filter(({ isInbox }) => !isInbox)
        .map((list) => place(list.id, list, list.name, pageOf(list))),
      ...filters.value.map(({ id, name }) => place(id, "filter", name, { name: "filters", id })),
      ...(this.#typed.value === ""
        ? []
        : tags.value.map((tag) => place(`@${tag}`, "tag", `@${tag}`, { name: "tags", id: tag }))),
    ];
  }

  #commands(): Choice[] {
    const { commands, text } = this.scope;
    return LISTED.filter((name) => commands.available.value[name]).map((name) => ({
      key: name,
      icon: "command",
      label: text.commands[name],
      detail: this.writeKeys(KEYS[name][0] ?? ""),
      run: () => {
        this.close();
        commands.run(name);
      },
    }));
  }

  #results(query: string): Choice[] {
    const { repository, catalog, text, userId, calendar, now, foldedTexts, route } = this.scope;
    if (query.trim() === "") return [];
    const all: Choice = {
      key: "all results",
      icon: "search",
      label: text.search.showAll(query),
      run: this.#goTo({ page: { name: "search", query } }),
    };
    const search = parseSearch(query);
    if (!search.ok) return [all];
    const matches = matcherFor(search.value, {
      userId,
      zone: calendar.value.zone,
      now: now.value,
      texts: foldedTexts,
    });
    const found = ask(repository, (rows) =>
      firstMatches(rows, (task) => matches(task, rows) && isInLiveList(task, rows)),
    );
    const choices = found.flatMap((task): Choice | [] => {
      const list = catalog.lists.value.find(({ id }) => id === task.listId);
      if (!list) return [];
      const page = route.peek().page.name === "search" ? route.peek().page : pageOf(list);
      return {
        key: task.id,
        icon: task.completedAt === null ? "task" : "done",
        label: task.title,
        detail: list.name,
        run: this.#goTo(taskRoute(page, task.id)),
      };
    });
    return [...choices, all];
  }
}

/** Open tasks first. It stops as soon as it has enough. */
function firstMatches(rows: Rows, matches: (task: Task) => boolean): Task[] {
  const found: Task[] = [];
  for (const task of rows.openTasks()) if (matches(task) && found.push(task) === MOST_TASKS) return found;
  let tried = 0;
  for (const task of rows.all("task")) {
    if (!isCompleted(task)) continue;
    if (++tried > MOST_COMPLETED_TO_TRY || (matches(task) && found.push(task) === MOST_TASKS)) break;
  }
  return found;
}
