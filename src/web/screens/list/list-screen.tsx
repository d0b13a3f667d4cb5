import { computed, type ReadonlySignal } from "@preact/signals-core";
import {
  CalendarDays,
  CircleCheckBig,
  Coffee,
  Inbox,
  ListTodo,
  Search,
  Sun,
  Tag,
  type LucideIcon,
} from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Page } from "../../navigation/route.ts";
import type { Scope } from "../../scope/scope.ts";
import { EmptyState, LoadFailed } from "../../ui/empty-state.tsx";
import { useModel, useSignal, useText } from "../../ui/hooks.ts";
import { later } from "../../ui/later.tsx";
import { PageFrame } from "../../ui/page.tsx";
import { PullToRefresh } from "../../ui/pull-to-refresh.tsx";
import { Segmented } from "../../ui/segmented.tsx";
import { AddModel, PAGE_DRAFT } from "../add/add-model.ts";
import { AddTask } from "../add/add-view.tsx";
import { SearchField } from "../search/search-field.tsx";
import { Board } from "./board.tsx";
import { offerListCommands } from "./list-commands.ts";
import { ListModel } from "./list-model.ts";
import styles from "./list.module.css";
import type { PageSpec } from "./page-spec.ts";
import { specFor } from "./spec-for-page.ts";
import { TaskList } from "./task-list.tsx";

const PageMenu = later(
  async () => (await import("./page-menu.tsx")).PageMenu,
  () => <span className={styles.menuRoom} />,
);
const SelectionBar = later(async () => (await import("./selection-bar.tsx")).SelectionBar);

const PICTURES: Partial<Record<Page["name"], LucideIcon>> = {
  inbox: Inbox,
  today: Sun,
  upcoming: CalendarDays,
  tags: Tag,
  search: Search,
  filters: Search,
};

interface Props {
  readonly page: Page;
  /** For a screen that makes its own spec, and has something of its own to show above the tasks. */
  readonly spec?: ReadonlySignal<PageSpec>;
  readonly above?: (model: ListModel) => ReactNode;
}

function createModels(
  scope: Scope,
  page: Page,
  spec = specFor(scope, page),
): { model: ListModel; adding: AddModel } {
  const model = new ListModel(scope, page, spec);
  offerListCommands(scope, model);
  const adding = new AddModel(
    scope,
    PAGE_DRAFT,
    computed(() => spec.value.defaults ?? {}),
  );
  // The key adds to the section that the cursor is in or, failing that, to a last section that is still empty.
  function addTask(): void {
    const { items, cursor, columns } = model.state.value;
    const item = items.at(items.indexOf(cursor));
    const { section, defaults = {} } =
      item?.group ?? (columns.at(-1)?.rows.length === 0 ? columns.at(-1)?.group : undefined) ?? {};
    adding.aimAt(section && { label: section.name, defaults });
  }
  scope.commands.offer(() => (spec.value.defaults ? { addTask } : {}), scope.signal);
  return { model, adding };
}

export function ListScreen({ page, spec: ownSpec, above }: Props): ReactNode {
  const text = useText();
  const { model, adding } = useModel((scope) => createModels(scope, page, ownSpec));
  const state = useSignal(model.state);
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const { spec, filter, vacancy } = state;
  const isBoard = state.isBoard && vacancy !== "loading";
  const isPlain = filter === "all" || page.name === "search";

  return (
    <>
      <PageFrame
        heading={spec.heading}
        subheading={spec.subheading}
        width={isBoard ? "full" : above ? "wide" : "narrow"}
        scroller={setScroller}
        controls={
          <Segmented
            label={text.list.show}
            options={text.list.filters}
            value={filter}
            onChange={(chosen) => model.setOptions({ filter: chosen })}
          />
        }
        menu={<PageMenu model={model} />}
        pinned={
          state.page.name === "search" ? (
            <SearchField query={state.page.query} />
          ) : (
            spec.defaults && <AddTask model={adding} />
          )
        }
      >
        <PullToRefresh
          scroller={isBoard ? null : scroller}
          isRefreshing={state.isRefreshing}
          onRefresh={model.refresh}
        />
        {above?.(model)}
        {vacancy === "failed" && <LoadFailed onRetry={model.refresh} />}
        {vacancy === "empty" && !isBoard && (
          <EmptyState
            icon={isPlain ? (PICTURES[page.name] ?? ListTodo) : filter === "active" ? Coffee : CircleCheckBig}
            {...(isPlain ? spec.empty : text.list.empty[filter])}
          />
        )}
        {isBoard ? (
          <Board {...{ state, model, adding }} />
        ) : (
          <TaskList {...{ state, model, adding, scroller }} label={text.list.tasks} items={state.items} />
        )}
      </PageFrame>
      <SelectionBar count={state.isSelecting ? state.selected.size : undefined} />
    </>
  );
}
