import type { Id } from "../../../domain/model/id.ts";
import { mayEdit } from "../../../domain/model/list.ts";
import { PRIORITIES, type Task } from "../../../domain/model/task.ts";
import type { EditTask } from "../../../domain/mutations/editing.ts";
import { fold } from "../../../domain/search/fold.ts";
import { idBatches } from "../../../domain/use-cases/bulk.ts";
import { tidyTag } from "../../../domain/use-cases/tags.ts";
import { perform } from "../../actions/actions.ts";
import { narrow, type Choice } from "../../actions/choices.ts";
import type { Drop } from "../../actions/task-actions.ts";
import { membersIn } from "../../scope/people.ts";
import type { Scope } from "../../scope/scope.ts";

type SetFields = (fields: EditTask["set"]) => void;

export function priorityChoices({ text }: Scope, tasks: readonly Task[], set: SetFields): Choice[] {
  return PRIORITIES.map((priority, index) => ({
    key: priority,
    icon: priority,
    label: text.priorities[priority],
    detail: `p${index + 1}`,
    alias: `p${index + 1}`,
    isChecked: tasks.every((task) => task.priority === priority),
    run: () => set({ priority }),
  }));
}

/** Those who are members of every list that the tasks are in. */
export function assigneeChoices(scope: Scope, tasks: readonly Task[], set: SetFields): Choice[] {
  const lists = scope.catalog.lists.value.filter(({ id }) => tasks.some(({ listId }) => listId === id));
  const members = (lists[0] ? membersIn(scope, lists[0]) : []).filter(({ id }) =>
    lists.every((list) => list.members[id]),
  );
  return [...members, { id: null, name: scope.text.sharing.nobody }].map(({ id, name }) => ({
    key: id ?? "",
    icon: id === null ? "none" : "person",
    label: name,
    isChecked: tasks.every(({ assigneeId }) => assigneeId === id),
    run: () => set({ assigneeId: id }),
  }));
}

/** The tags that fit what is typed, and a new one. Each turns on and off, since a task often gets several. */
export function tagChoices(
  scope: Scope,
  tasks: readonly Task[],
  typed: string,
  onDone: () => void,
): Choice[] {
  const { catalog, text } = scope;
  const name = tidyTag(typed);
  const toggle = (tag: string, label = tag): Choice => {
    const isChecked = tasks.every(({ tags }) => tags.includes(tag));
    const run = (): void => {
      const change = isChecked ? { remove: [tag] } : { add: [tag] };
      perform(
        scope,
        idBatches(tasks).map((ids) => ({ name: "tagTasks", args: { ids, ...change } })),
        text.done.saved(tasks.length),
      );
      onDone();
    };
    return { key: tag, icon: label === tag ? "tag" : "add", label, isChecked, run };
  };
  const known = [...new Set([...catalog.tags.value, ...tasks.flatMap(({ tags }) => tags)])];
  const isNew = name !== "" && !known.some((tag) => fold(tag) === fold(name));
  return [
    ...narrow(
      known.map((tag) => toggle(tag)),
      name,
    ),
    ...(isNew ? [toggle(name, text.pickers.newTag(name))] : []),
  ];
}

/** Each list that the tasks could go to, followed by its sections. */
export function placeChoices(
  { catalog, userId }: Scope,
  tasks: readonly Task[],
  move: (drop: Drop) => void,
): Choice[] {
  const lists = catalog.lists.value.filter((list) => list.archivedAt === null && mayEdit(list, userId));
  return lists.flatMap((list) => {
    const place = (sectionId: Id | null, label: string): Choice => ({
      key: sectionId ?? list.id,
      icon: list,
      label,
      isChecked: tasks.every(
        (task) => task.listId === list.id && task.sectionId === sectionId && task.parentId === null,
      ),
      run: () => move({ relation: "end", listId: list.id, sectionId }),
    });
    const sections = catalog.sections.value.filter(({ listId }) => listId === list.id);
    return [place(null, list.name), ...sections.map(({ id, name }) => place(id, `${list.name} / ${name}`))];
  });
}
