import { Validator } from "@seriousme/openapi-schema-validator";
import addFormats from "ajv-formats";
import Ajv from "ajv/dist/2020.js";
import { beforeAll, beforeEach, expect, it } from "vitest";
import { apiCaller } from "../../testing/api-caller.ts";
import { aList, aTask, LONG_AGO, ME } from "../../testing/builders.ts";
import { MemoryServer } from "../../testing/fakes/memory-server.ts";

const task = {
  title: "Pay rent",
  due: "2027-01-01T09:00[Europe/Berlin]",
  repeat: { rule: "FREQ=MONTHLY" },
  reminders: [{ minutesBefore: 30 }, { at: "2026-12-31T17:00:00Z" }],
};

/** For each operation: the id in its path, its body, and a part of its reply. */
const EXAMPLES = {
  listTasks: { part: { items: [{ id: "rent" }] } },
  addTask: { body: task, part: { title: "Pay rent" } },
  getTask: { id: "rent", part: { id: "rent" } },
  editTask: { id: "rent", body: { due: null }, part: { due: null } },
  deleteTask: { id: "rent" },
  completeTask: { id: "rent", part: { completedAt: "2026-12-21T09:00:00.000Z" } },
  reopenTask: { id: "done", part: { completedAt: null } },
  restoreTask: { id: "trashed", part: { id: "trashed" } },
  listLists: { part: { items: [{ name: "Inbox", isInbox: true }, { id: "home" }] } },
  addList: { body: { name: " Work ", color: "teal" }, part: { name: "Work", color: "teal" } },
  getList: { id: "home", part: { id: "home", archived: false } },
  editList: { id: "home", body: { archived: true }, part: { name: "home", archived: true } },
  deleteList: { id: "home" },
  restoreList: { id: "old", part: { id: "old" } },
  listSections: { id: "home", part: { items: [{ name: "Soon" }] } },
  listComments: { id: "rent", part: { items: [{ text: "Paid?" }] } },
  addComment: { id: "rent", body: { text: "Yes" }, part: { text: "Yes", authorId: ME } },
  getComment: { id: "remark", part: { taskId: "rent" } },
  editComment: { id: "remark", body: { text: "Paid!" }, part: { text: "Paid!" } },
  deleteComment: { id: "remark" },
  getStatistics: {
    part: { total: 2, completed: { count: 1, percent: 50 }, streaks: { current: 1, longest: 1 } },
  },
  getOpenApi: { part: { openapi: "3.1.0" } },
};
const ajv = addFormats(new Ajv({ strict: false }));
const validators = new Map();
let server, start, call, document, operations;

beforeAll(async () => {
  server = new MemoryServer();
  await server.seedUser();
  const inHome = { listId: "home", deletedAt: null };
  await server.seed(
    aList({ id: "home" }),
    aList({ id: "old", deletedAt: LONG_AGO }),
    aTask({ id: "rent", due: "2027-01-01", ...inHome }),
    aTask({ id: "done", completedAt: "2026-12-20T09:00:00.000Z" }),
    aTask({ id: "trashed", deletedAt: LONG_AGO }),
    { kind: "section", id: "soon", name: "Soon", rank: "a0", ...inHome },
    {
      kind: "comment",
      id: "remark",
      taskId: "rent",
      authorId: ME,
      text: "Paid?",
      createdAt: LONG_AGO,
      ...inHome,
    },
  );
  call = await apiCaller(server);
  start = server.store.data;
  document = (await call("GET /openapi.json")).body;
  operations = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      ...operation,
      request: `${method.toUpperCase()} ${path.replace("/api/v1", "")}`,
    })),
  );
});

beforeEach(() => {
  server.store.data = start;
});

/** The document leaves room for new fields. Here there is none, so that one it fails to mention shows. */
function compile(schema) {
  const closed = JSON.parse(JSON.stringify({ ...schema, components: document.components }), (_, part) =>
    part?.type === "object" && part.properties ? { ...part, additionalProperties: false } : part,
  );
  return ajv.compile(closed);
}

function expectToFit(value, schema) {
  const key = JSON.stringify(schema);
  const validate = validators.get(key) ?? compile(schema);
  validators.set(key, validate);
  validate(value);
  expect(validate.errors).toBeNull();
}

function expectDocumented({ status, headers, body }, { responses }) {
  expect(Object.keys(responses)).toContain(String(status));
  const { content, headers: promised = {} } = responses[status];
  expect([...headers.keys()]).toEqual(
    expect.arrayContaining(Object.keys(promised).map((name) => name.toLowerCase())),
  );
  if (content) expectToFit(body, content[headers.get("content-type")].schema);
  else expect(body).toBe("");
}

it("is a valid OpenAPI 3.1 document, with an example here for every operation", async () => {
  expect(await new Validator().validate(document)).toEqual({ valid: true });
  expect(operations.map(({ operationId }) => operationId).sort()).toEqual(Object.keys(EXAMPLES).sort());
});

it.each(Object.keys(EXAMPLES))("describes the real replies of %s", async (name) => {
  const operation = operations.find(({ operationId }) => operationId === name);
  const { id, body, part } = EXAMPLES[name];
  const request = operation.request.replace("{id}", id);
  if (body) expectToFit(body, operation.requestBody.content["application/json"].schema);

  const others = {
    ...(name !== "getOpenApi" && {
      400: await call(`${request}?unknown=1`, body),
      401: await call(request, body, { authorization: "Bearer wrong" }),
    }),
    ...(id && { 404: await call(operation.request.replace("{id}", "nowhere"), body) }),
    ...(operation.responses[412] && { 412: await call(request, body, { "if-match": '"stale"' }) }),
    ...(operation.responses[304] && { 304: await call(request, body, { "if-none-match": "*" }) }),
  };
  const reply = await call(request, body);

  expect(Object.values(others).map(({ status }) => String(status))).toEqual(Object.keys(others));
  for (const each of [...Object.values(others), reply]) expectDocumented(each, operation);
  expect(reply.status).toBeLessThan(300);
  if (part) expect(reply.body).toMatchObject(part);
});
