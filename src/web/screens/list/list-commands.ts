import { isShared } from "../../../domain/model/list.ts";
import type { Task } from "../../../domain/model/task.ts";
import type { Handlers } from "../../actions/commands.ts";
import { deleteTasks, dropTasks, setCompleted } from "../../actions/task-actions.ts";
import type { Picker } from "../../navigation/dialogs.ts";
import { taskRoute } from "../../navigation/route.ts";
import type { Scope } from "../../scope/scope.ts";
import type { ListModel } from "./list-model.ts";
import { dropFor, type Nudge } from "./nudge.ts";

/** Offers what keys, the command box and the selection bar can do on a page of tasks. */
export function offerListCommands(scope: Scope, model: ListModel): void {
  const { selection } = model;

  function fold(isCollapsed: boolean): void {
    const { items, cursor } = model.state.value;
    const item = items.at(items.indexOf(cursor));
    if (item?.kind !== "task") return;
    if (item.fold === (isCollapsed ? "open" : "closed")) model.setCollapsed(item.task.id, isCollapsed);
    else if (isCollapsed && item.depth > 0 && item.task.parentId !== null)
      selection.focus(item.task.parentId);
  }

  scope.commands.offer(() => {
    const { spec, isBoard, cursor, isSelecting } = model.state.value;
    const listId = spec.defaults && spec.list?.id;
    return {
      next: () => selection.step(1),
      previous: () => selection.step(-1),
      selectNext: () => selection.step(1, { extend: true }),
      selectPrevious: () => selection.step(-1, { extend: true }),
      selectAll: selection.selectAll,
      clearCompleted: model.clearCompleted,
      ...(isSelecting && { selectNone: selection.clear }),
      ...(cursor !== undefined && {
        select: () => selection.toggle(cursor),
        expand: () => fold(false),
        collapse: () => fold(true),
      }),
      ...(spec.list && { switchLayout: () => model.setOptions({ isBoard: !isBoard }) }),
      ...(listId && {
        addSection: () => scope.emit({ type: "dialog", dialog: { name: "section", listId } }),
      }),
      ...taskCommands(scope, model, selection.targets()),
    };
  }, scope.signal);
}

function taskCommands(scope: Scope, model: ListModel, tasks: readonly Task[]): Handlers {
  const [first] = tasks;
  if (!first) return {};
  const { selection } = model;
  const { items, columns, spec, sort, page, openTaskId } = model.state.value;
  const ids = tasks.map(({ id }) => id);
  const pick = (picker: Picker) => () =>
    scope.emit({ type: "dialog", dialog: { name: "picker", picker, ids } });

  /** Does something that takes the tasks off the page, and leaves the cursor on what was next. */
  const thenMoveOn = (act: () => void) => (): void => {
    const gone = new Set<string | null>(ids);
    const index = items.indexOf(first.id);
    const stays = ({ task }: { task: Task }): boolean => {
      if (gone.has(task.parentId)) gone.add(task.id);
      return !gone.has(task.id);
    };
    const next = items.taskPast(index, 1, stays) ?? items.taskPast(index, -1, stays);
    act();
    selection.clear();
    if (scope.route.value.layer === undefined) selection.focus(next?.task.id);
  };

  const nudge = (how: Nudge): Handlers => ({
    [how]: () => {
      const drop = dropFor(how, tasks, columns, sort === "hand");
      if (drop?.relation === "inside") model.setCollapsed(drop.id, false);
      if (drop) dropTasks(scope, tasks, drop);
      else if (sort !== "hand" && spec.isOutline && how.startsWith("move"))
        scope.emit({ type: "message", text: scope.text.list.sortByHand });
      if (openTaskId === undefined) selection.focus(model.state.value.cursor);
    },
  });

  return {
    complete: thenMoveOn(() => {
      const isOpen = first.completedAt === null;
      if (tasks.length === 1 && items.indexOf(first.id) >= 0) model.setCompleted(first, isOpen);
      else setCompleted(scope, tasks, isOpen);
    }),
    delete: thenMoveOn(() => {
      if (ids.includes(openTaskId ?? "")) scope.emit({ type: "navigate", route: { page } });
      deleteTasks(scope, tasks);
    }),
    due: pick("due"),
    priority: pick("priority"),
    tags: pick("tags"),
    move: pick("move"),
    ...(scope.catalog.lists.value.some((list) => list.id === first.listId && isShared(list)) && {
      assignee: pick("assignee"),
    }),
    ...(tasks.length === 1 && {
      repeat: pick("repeat"),
      edit: () => scope.emit({ type: "navigate", route: taskRoute(page, first.id, true) }),
    }),
    ...nudge("moveUp"),
    ...nudge("moveDown"),
    ...(spec.isOutline && { ...nudge("nest"), ...nudge("unnest") }),
  };
}
