import type { Id } from "../../../domain/model/id.ts";
import type { Task } from "../../../domain/model/task.ts";
import { forestOf, outlineOf, type OutlineRow } from "../../../domain/queries/outline.ts";
import type { Group, PageSpec } from "./page-spec.ts";

export interface TaskItem extends OutlineRow {
  readonly kind: "task";
  /** Completed tasks are in none. */
  readonly group?: Group;
}

export type Item = TaskItem | { readonly kind: "heading"; readonly group: Group };

/** The rows of a page: open tasks under their headings, then completed ones, which are not copied to get here. */
export class Items {
  readonly length: number;

  constructor(
    readonly open: readonly Item[],
    readonly completed: readonly Task[],
  ) {
    this.length = open.length + completed.length;
  }

  at(index: number): Item | undefined {
    const task = this.completed[index - this.open.length];
    return task ? { kind: "task", task, depth: 0, fold: "none" } : this.open[index];
  }

  readonly keyAt = (index: number): string => {
    const item = this.open[index];
    if (!item) return this.completed[index - this.open.length]?.id ?? "";
    return item.kind === "task" ? item.task.id : `heading ${item.group.key}`;
  };

  indexOf(id: Id | undefined): number {
    if (id === undefined) return -1;
    const open = this.open.findIndex((item) => item.kind === "task" && item.task.id === id);
    const completed = open < 0 ? this.completed.findIndex((task) => task.id === id) : -1;
    return completed < 0 ? open : this.open.length + completed;
  }

  /** The nearest task past an index, in one direction, that passes the test. */
  taskPast(
    index: number,
    step: 1 | -1,
    test: (item: TaskItem) => boolean = () => true,
  ): TaskItem | undefined {
    for (let at = index + step; at >= 0 && at < this.length; at += step) {
      const item = this.at(at);
      if (item?.kind === "task" && test(item)) return item;
    }
    return undefined;
  }

  tasks(): Task[] {
    return [...this.open.flatMap((item) => (item.kind === "task" ? item.task : [])), ...this.completed];
  }
}

export interface Column {
  readonly group: Group;
  readonly rows: readonly TaskItem[];
}

export function columnsOf(spec: PageSpec, tasks: readonly Task[], collapsed: ReadonlySet<Id>): Column[] {
  const { roots, subtasks } = spec.isOutline
    ? forestOf(tasks)
    : { roots: tasks, subtasks: new Map<Id, Task[]>() };
  return spec.group(roots).map((group) => ({
    group,
    rows: outlineOf({ roots: group.tasks, subtasks }, collapsed).map(({ task, depth, fold }) => ({
      kind: "task",
      task,
      depth,
      fold,
      group,
    })),
  }));
}

export function itemsOf(columns: readonly Column[], completed: readonly Task[]): Items {
  const open = columns.map(({ group, rows }): readonly Item[] =>
    group.title === undefined ? rows : [{ kind: "heading", group }, ...rows],
  );
  return new Items(([] as Item[]).concat(...open), completed);
}
