import * as z from "zod/mini";
import type { Comment } from "../../domain/model/comment.ts";
import { fail, ok } from "../../domain/result.ts";
import { pick } from "../../domain/values.ts";
import { refused } from "../../protocol/input.ts";
import { findLive } from "../../protocol/task-intents.ts";
import { listing, reading, writing, type Operation, type Resource } from "./operation.ts";
import { oldestFirst, page, pageOf, pageQuery } from "./paging.ts";

const schema = z.object({
  id: z.string(),
  taskId: z.string(),
  authorId: z.string(),
  text: z.string(),
  createdAt: z.iso.datetime(),
});

const content = z.strictObject({ text: z.string() });

function commentJson(comment: Comment): z.output<typeof schema> {
  return pick(comment, ["id", "taskId", "authorId", "text", "createdAt"]);
}

const resource: Resource = {
  name: "Comment",
  path: "/comments",
  schema,
  show(rows, id) {
    const comment = findLive(rows, "comment", id);
    return comment && commentJson(comment);
  },
};

export const COMMENT_OPERATIONS: readonly Operation[] = [
  listing({
    name: "listComments",
    summary: "A task's comments, oldest first",
    path: "/tasks/:id/comments",
    query: pageQuery,
    reply: pageOf(schema),
    answer(rows, { id, query }) {
      if (!findLive(rows, "task", id)) return fail(refused("notFound"));
      const comments = [...rows.heldBy(id)].flatMap((row) => findLive(rows, "comment", row.id) ?? []);
      return ok(page(comments, query, oldestFirst, commentJson));
    },
  }),
  writing({
    name: "addComment",
    summary: "Comment on a task",
    method: "POST",
    path: "/tasks/:id/comments",
    resource,
    status: 201,
    body: content,
    plan: (rows, { id, newId, body }) =>
      findLive(rows, "task", id)
        ? ok([{ name: "addComment", args: { id: newId, taskId: id, ...body } }])
        : fail(refused("notFound")),
  }),
  reading("getComment", "Read a comment", resource),
  writing({
    name: "editComment",
    summary: "Reword a comment of your own",
    method: "PATCH",
    path: "/comments/:id",
    resource,
    status: 200,
    body: content,
    plan: (rows, { id, body }) =>
      findLive(rows, "comment", id)
        ? ok([{ name: "editComment", args: { id, ...body } }])
        : fail(refused("notFound")),
  }),
  writing({
    name: "deleteComment",
    summary: "Delete a comment of your own, or any in a list that you own",
    method: "DELETE",
    path: "/comments/:id",
    resource,
    status: 204,
    plan: (rows, { id }) =>
      findLive(rows, "comment", id)
        ? ok([{ name: "trash", args: { ids: [id] } }])
        : fail(refused("notFound")),
  }),
];
