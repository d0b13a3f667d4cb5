import type { Id } from "../../domain/model/id.ts";
import type { List } from "../../domain/model/list.ts";
import type { Scope } from "./scope.ts";

/** What to call someone who appears in a list. A task can bring the names of another list with it when it moves. */
export function nameOf({ userId, text, catalog }: Scope, id: Id): string {
  if (id === userId) return text.sharing.you;
  return catalog.lists.value.find(({ names }) => names[id])?.names[id] ?? text.sharing.someone;
}

/** The members of a list, the person themselves first. */
export function membersIn(scope: Scope, list: List): { id: Id; name: string }[] {
  return Object.keys(list.members)
    .map((id) => ({ id, name: nameOf(scope, id) }))
    .sort(
      (a, b) =>
        Number(b.id === scope.userId) - Number(a.id === scope.userId) ||
        a.name.localeCompare(b.name, scope.text.locale),
    );
}
