import * as z from "zod/mini";
import { Zone, type Here } from "../../domain/dates/zone.ts";
import type { Id } from "../../domain/model/id.ts";
import { byRank } from "../../domain/model/rank.ts";
import { RowSet } from "../../domain/model/row-set.ts";
import { find } from "../../domain/model/row.ts";
import { PRIORITIES, type Task } from "../../domain/model/task.ts";
import type { Intent } from "../../domain/mutations/mutation.ts";
import { fail, ok, type Result } from "../../domain/result.ts";
import { TASK_STATES } from "../../domain/search/find-tasks.ts";
import { completeTask } from "../../domain/use-cases/complete-task.ts";
import { readSearch, refused, type Mistake } from "../../protocol/input.ts";
import { newTask, taskChanges, zoneName } from "../../protocol/task-input.ts";
import { adding, changing, findLive } from "../../protocol/task-intents.ts";
import { taskJson, type TaskJson } from "../../protocol/task-json.ts";
import { reading, survey, writing, type Operation, type Resource, type VisibleRows } from "./operation.ts";
import { byId, firstPage, keyIn, pageOf, paging } from "./paging.ts";
import { matchesAfter } from "./task-search.ts";

const schema: z.ZodMiniType<TaskJson> = z.object({
  id: z.string(),
  listId: z.string(),
  sectionId: z.nullable(z.string()),
  parentId: z.nullable(z.string()),
  title: z.string(),
  notes: z.string(),
  priority: z.enum(PRIORITIES),
  tags: z.array(z.string()),
  start: z.nullable(z.string()),
  due: z.nullable(z.string()),
  repeat: z.nullable(z.object({ rule: z.string(), from: z.enum(["due", "completion"]) })),
  reminders: z.array(z.union([z.object({ minutesBefore: z.int() }), z.object({ at: z.iso.datetime() })])),
  assigneeId: z.nullable(z.string()),
  completedAt: z.nullable(z.iso.datetime()),
  createdAt: z.iso.datetime(),
  updatedAt: z.iso.datetime(),
});

const resource: Resource = {
  name: "Task",
  path: "/tasks",
  schema,
  show(rows, id) {
    const task = findLive(rows, "task", id);
    return task && taskJson(task, rows);
  },
};

const timeZone = z.optional(zoneName);

function withTask(
  rows: VisibleRows,
  id: Id,
  plan: (task: Task) => Result<Intent[], Mistake>,
): Result<Intent[], Mistake> {
  const task = findLive(rows, "task", id);
  return task ? plan(task) : fail(refused("notFound"));
}

/** A task's own zone says more about its person's day than the server's does. */
function hereFor({ due }: Task, { now, zone }: Here, asked: string | undefined): Here {
  return { now, zone: asked === undefined ? (due ? zone.zoneOf(due) : zone) : new Zone(asked) };
}

export const TASK_OPERATIONS: readonly Operation[] = [
  survey({
    name: "listTasks",
    summary: "Find tasks, in the order of their ids. The trash is never among them",
    path: "/tasks",
    query: z.strictObject({
      q: z.optional(z.string().check(z.describe("A query in the search language."))),
      state: z.optional(
        z.enum(TASK_STATES).check(z.describe("By default active, or all if q mentions is:completed.")),
      ),
      timeZone,
      ...paging,
    }),
    reply: pageOf(schema),
    async answer(spaces, { query, userId, here }) {
      const search = readSearch("q", query.q ?? "");
      if (!search.ok) return search;
      const zone = query.timeZone === undefined ? here.zone : new Zone(query.timeZone);
      const finding = { userId, zone, now: zone.wallAt(here.now), state: query.state, order: byRank };
      // One more than fits tells whether there is another page.
      const range = { after: keyIn(query.cursor), count: query.limit + 1 };
      const tasks = await matchesAfter(spaces, search.value, finding, range);
      const sectionIds = new Set(tasks.flatMap(({ sectionId }) => sectionId ?? []));
      const sections = new RowSet(await spaces.rows([...sectionIds]));
      return ok(firstPage(tasks, query.limit, byId, (task) => taskJson(task, sections)));
    },
  }),
  writing({
    name: "addTask",
    summary: "Add a task, to the Inbox unless it names a list, section or parent",
    method: "POST",
    path: "/tasks",
    resource,
    status: 201,
    body: newTask,
    plan: (rows, { newId, body, spaceIds }) =>
      adding(rows, newId, body, spaceIds.filter((id) => find(rows, "list", id)?.isInbox)[0] ?? ""),
  }),
  reading("getTask", "Read a task", resource),
  writing({
    name: "editTask",
    summary: "Change the fields that are named, and no others",
    method: "PATCH",
    path: "/tasks/:id",
    resource,
    status: 200,
    body: taskChanges,
    plan: (rows, { id, body, here }) =>
      withTask(rows, id, (task) => changing(rows, task, body, hereFor(task, here, undefined))),
  }),
  writing({
    name: "deleteTask",
    summary: "Move a task and its subtasks to the trash",
    method: "DELETE",
    path: "/tasks/:id",
    resource,
    status: 204,
    plan: (rows, { id }) => withTask(rows, id, () => ok([{ name: "trash", args: { ids: [id] } }])),
  }),
  writing({
    name: "completeTask",
    summary: "Complete a task and its subtasks, or move a repeating one on to its next date",
    method: "POST",
    path: "/tasks/:id/complete",
    resource,
    status: 200,
    query: z.strictObject({ timeZone }),
    plan: (rows, { id, query, here }) =>
      withTask(rows, id, (task) => ok([completeTask(task, hereFor(task, here, query.timeZone))])),
  }),
  writing({
    name: "reopenTask",
    summary: "Reopen a task, and the tasks that it is part of",
    method: "POST",
    path: "/tasks/:id/reopen",
    resource,
    status: 200,
    plan: (rows, { id }) => withTask(rows, id, () => ok([{ name: "reopenTask", args: { id } }])),
  }),
  writing({
    name: "restoreTask",
    summary: "Take a task out of the trash",
    method: "POST",
    path: "/tasks/:id/restore",
    resource,
    status: 200,
    plan(rows, { id }) {
      const task = find(rows, "task", id);
      if (!task) return fail(refused("notFound"));
      return findLive(rows, "list", task.listId)
        ? ok([{ name: "restore", args: { ids: [id] } }])
        : fail({ reason: "notFound", detail: "The task's list is in the trash. Restore the list first." });
    },
  }),
];
