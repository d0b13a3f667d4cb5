import type { RouteRow } from "./route-row.ts";
import { SHARED } from "./world.ts";

type Statuses = RouteRow["statuses"];

const signedIn = (status: number): Statuses => ({ signedOut: 401, others: status });
const roles = (owner: number, editor: number, viewer: number): Statuses => ({
  ...signedIn(404),
  owner,
  editor,
  viewer,
});
const members = roles(200, 200, 200);
const editors = (status: number): Statuses => roles(status, status, 403);

const aimedAt = (id: string, body?: object) => (): { id: string; body?: object } => ({ id, body });
const [TASK, COMMENT] = [`${SHARED}-task`, `${SHARED}-comment-by-editor`];
const inSection = { listId: SHARED, sectionId: `${SHARED}-section` };

export const REST_ROUTES: Readonly<Record<string, RouteRow>> = {
  "GET /api/v1/openapi.json": { statuses: { others: 200 } },
  "GET /api/v1/statistics": { statuses: signedIn(200) },

  "GET /api/v1/tasks": { statuses: signedIn(200) },
  "POST /api/v1/tasks": {
    request: () => ({ body: { title: "Title", ...inSection } }),
    statuses: editors(201),
  },
  "GET /api/v1/tasks/:id": { request: aimedAt(TASK), statuses: members },
  "PATCH /api/v1/tasks/:id": {
    request: aimedAt(TASK, { parentId: `${SHARED}-done` }),
    statuses: editors(200),
  },
  "DELETE /api/v1/tasks/:id": { request: aimedAt(TASK), statuses: editors(204) },
  "POST /api/v1/tasks/:id/complete": { request: aimedAt(TASK), statuses: editors(200) },
  "POST /api/v1/tasks/:id/reopen": { request: aimedAt(`${SHARED}-done`), statuses: editors(200) },
  "POST /api/v1/tasks/:id/restore": { request: aimedAt(`${SHARED}-trashed`), statuses: editors(200) },

  "GET /api/v1/lists": { statuses: signedIn(200) },
  "POST /api/v1/lists": { request: () => ({ body: { name: "Name" } }), statuses: signedIn(201) },
  "GET /api/v1/lists/:id": { request: aimedAt(SHARED), statuses: members },
  "PATCH /api/v1/lists/:id": { request: aimedAt(SHARED, { name: "Name" }), statuses: roles(200, 403, 403) },
  "DELETE /api/v1/lists/:id": { request: aimedAt(SHARED), statuses: roles(204, 403, 403) },
  // The list is not in the trash, so this changes nothing.
  "POST /api/v1/lists/:id/restore": { request: aimedAt(SHARED), statuses: members },
  "GET /api/v1/lists/:id/sections": { request: aimedAt(SHARED), statuses: members },

  "GET /api/v1/tasks/:id/comments": { request: aimedAt(TASK), statuses: members },
  "POST /api/v1/tasks/:id/comments": { request: aimedAt(TASK, { text: "Text" }), statuses: editors(201) },
  "GET /api/v1/comments/:id": { request: aimedAt(COMMENT), statuses: members },
  "PATCH /api/v1/comments/:id": {
    request: aimedAt(COMMENT, { text: "Text" }),
    statuses: roles(403, 200, 403),
  },
  "DELETE /api/v1/comments/:id": { request: aimedAt(COMMENT), statuses: editors(204) },
};
