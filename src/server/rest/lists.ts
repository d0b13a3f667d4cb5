import * as z from "zod/mini";
import { instantAt } from "../../domain/clock.ts";
import { COLORS } from "../../domain/model/list.ts";
import { RowSet } from "../../domain/model/row-set.ts";
import { find } from "../../domain/model/row.ts";
import { allLists } from "../../domain/queries/lists.ts";
import { fail, ok } from "../../domain/result.ts";
import { pick } from "../../domain/values.ts";
import { refused } from "../../protocol/input.ts";
import { findLive } from "../../protocol/task-intents.ts";
import { listJson, type ListJson } from "../../protocol/task-json.ts";
import { listing, reading, survey, writing, type Operation, type Resource } from "./operation.ts";
import { byId, page, pageOf, pageQuery } from "./paging.ts";

const name = z.string().check(z.trim());
const color = z.enum(COLORS);

const schema: z.ZodMiniType<ListJson> = z.object({
  id: z.string(),
  name: z.string(),
  color,
  isInbox: z.boolean(),
  archived: z.boolean(),
});

const resource: Resource = {
  name: "List",
  path: "/lists",
  schema,
  show(rows, id) {
    const list = findLive(rows, "list", id);
    return list && listJson(list);
  },
};

export const LIST_OPERATIONS: readonly Operation[] = [
  survey({
    name: "listLists",
    summary: "Your lists and those shared with you, the Inbox first",
    path: "/lists",
    query: pageQuery,
    reply: pageOf(schema),
    async answer(spaces, { query, spaceIds }) {
      const lists = allLists().run(new RowSet(await spaces.rows(spaceIds)));
      return ok(page(lists, query, (list) => `${list.isInbox ? 0 : 1} ${list.id}`, listJson));
    },
  }),
  writing({
    name: "addList",
    summary: "Add a list",
    method: "POST",
    path: "/lists",
    resource,
    status: 201,
    body: z.strictObject({ name, color: z.optional(color) }),
    plan: (_rows, { newId, body }) => ok([{ name: "addList", args: { id: newId, ...body } }]),
  }),
  reading("getList", "Read a list", resource),
  writing({
    name: "editList",
    summary: "Rename, recolour or archive a list",
    method: "PATCH",
    path: "/lists/:id",
    resource,
    status: 200,
    body: z.partial(z.strictObject({ name, color, archived: z.boolean() })),
    plan(rows, { id, body: { archived, ...content }, here }) {
      const list = findLive(rows, "list", id);
      if (!list) return fail(refused("notFound"));
      const archivedAt =
        (archived ?? list.archivedAt !== null) ? (list.archivedAt ?? instantAt(here.now)) : null;
      return ok([{ name: "editList", args: { id, set: { ...content, archivedAt } } }]);
    },
  }),
  writing({
    name: "deleteList",
    summary: "Move a list, with its tasks, to the trash",
    method: "DELETE",
    path: "/lists/:id",
    resource,
    status: 204,
    plan: (rows, { id }) =>
      findLive(rows, "list", id) ? ok([{ name: "trash", args: { ids: [id] } }]) : fail(refused("notFound")),
  }),
  writing({
    name: "restoreList",
    summary: "Take a list out of the trash",
    method: "POST",
    path: "/lists/:id/restore",
    resource,
    status: 200,
    plan: (rows, { id }) =>
      find(rows, "list", id) ? ok([{ name: "restore", args: { ids: [id] } }]) : fail(refused("notFound")),
  }),
  listing({
    name: "listSections",
    summary: "A list's sections",
    path: "/lists/:id/sections",
    query: pageQuery,
    reply: pageOf(z.object({ id: z.string(), listId: z.string(), name: z.string() })),
    answer(rows, { id, query }) {
      if (!findLive(rows, "list", id)) return fail(refused("notFound"));
      const sections = [...rows.heldBy(id)].flatMap((row) => findLive(rows, "section", row.id) ?? []);
      return ok(page(sections, query, byId, (section) => pick(section, ["id", "listId", "name"])));
    },
  }),
];
