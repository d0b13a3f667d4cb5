import type { Here } from "../domain/dates/zone.ts";
import { LIMITS } from "../domain/limits.ts";
import type { Id } from "../domain/model/id.ts";
import type { Rows } from "../domain/model/row-set.ts";
import type { Intent } from "../domain/mutations/mutation.ts";
import { batches } from "../domain/values.ts";
import type { ImportedTask, Notice } from "./bundle.ts";
import { addCompletions, addFilters, adoptPreferences } from "./planning/account.ts";
import { Destinations } from "./planning/destinations.ts";
import { Draft } from "./planning/draft.ts";
import { identify } from "./planning/identities.ts";
import { addTasks } from "./planning/tasks.ts";
import type { Reading } from "./read.ts";

export interface PlanContext {
  readonly rows: Rows;
  readonly userId: Id;
  readonly here: Here;
  /** The name of the list for tasks that name none. It is made if it is missing. */
  readonly list?: string;
}

/** All but `alreadyThere` count what is new. */
export interface Counts {
  readonly tasks: number;
  readonly completed: number;
  readonly subtasks: number;
  readonly withDate: number;
  readonly repeating: number;
  readonly comments: number;
  readonly newLists: number;
  readonly alreadyThere: number;
}

export interface Plan {
  /** To be applied together. The rows that they were planned on refuse none of them. */
  readonly intents: readonly Intent[];
  /** The new ones, for a preview. */
  readonly tasks: readonly ImportedTask[];
  readonly counts: Counts;
  readonly notices: readonly Notice[];
}

/** Works out what importing a file would add to an account. It changes nothing. */
export function planImport({ format, bundle }: Reading, { rows, userId, here, list }: PlanContext): Plan {
  const { account } = bundle;
  const draft = new Draft(rows, userId, here);
  const destinations = new Destinations(draft, bundle, list);
  const identities = identify(format, bundle, draft);
  const alreadyThere = [...identities.values()].filter(({ existing }) => existing).length;

  // A file whose tasks are all there does not bring back the lists and filters that were deleted since.
  const hasNews = alreadyThere === 0 || alreadyThere < identities.size;
  if (hasNews) destinations.addDescribed();
  const added = addTasks(identities, draft, destinations, account !== undefined);
  if (account && hasNews) {
    const taskIds = new Map<string, Id | null>(bundle.tasks.map(({ key }) => [key, null]));
    for (const { task, id } of added) taskIds.set(task.key, id);
    addFilters(account, draft);
    addCompletions(account, taskIds, draft, destinations);
  }

  const tasks = added.map(({ task }) => task);
  const count = (test: (task: ImportedTask) => unknown): number => tasks.filter(test).length;
  return {
    intents: [
      ...Array.from(batches(draft.added, LIMITS.idsPerMutation), (some): Intent => ({
        name: "importRows",
        args: { rows: some },
      })),
      ...(account && hasNews ? adoptPreferences(account, draft) : []),
    ],
    tasks,
    counts: {
      tasks: tasks.length,
      completed: count(({ completedAt }) => completedAt),
      subtasks: count(({ parentKey }) => parentKey),
      withDate: count(({ due, start }) => due ?? start),
      repeating: count(({ repeat }) => repeat),
      comments: draft.added.filter(({ kind }) => kind === "comment").length,
      newLists: draft.added.filter(({ kind }) => kind === "list").length,
      alreadyThere,
    },
    notices: [...bundle.notices, ...draft.tally.notices],
  };
}
