import type { ImportedTask } from "../bundle.ts";

export interface Member {
  readonly task: ImportedTask;
  /** Its index in the bundle. */
  readonly position: number;
  /** Undefined too where the one that it names is missing, or is its own descendant. */
  readonly parent: Member | undefined;
}

/** The tasks with every parent before its subtasks, and otherwise in their order. */
export function parentsFirst(tasks: readonly ImportedTask[]): Member[] {
  const positions = new Map(tasks.map(({ key }, position) => [key, position]));
  const members = new Map<number, Member>();
  for (const start of tasks.keys()) {
    // A chain can be as long as the file, so this climbs in a loop.
    const chain = new Map<number, ImportedTask>();
    let at = start;
    for (let task = tasks[at]; task && !members.has(at) && !chain.has(at); task = tasks[at]) {
      chain.set(at, task);
      at = task.parentKey === undefined ? -1 : (positions.get(task.parentKey) ?? -1);
    }
    let parent = members.get(at);
    for (const [position, task] of [...chain].reverse()) {
      parent = { task, position, parent };
      members.set(position, parent);
    }
  }
  return [...members.values()];
}
