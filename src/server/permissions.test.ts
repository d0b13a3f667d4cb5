import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, describe, expect, it } from "vitest";
import { spaceOf } from "../domain/model/row.ts";
import { MUTATION_NAMES } from "../protocol/mutations.ts";
import { SYNC_PATHS } from "../protocol/sync.ts";
import { LONG_AGO } from "../testing/builders.ts";
import { MUTATIONS } from "../testing/permissions/mutation-table.ts";
import { leaks, maySee, NEW, NOWHERE, rowsIn, trespasses } from "../testing/permissions/rights.ts";
import { MIDDLEWARE, ROUTES } from "../testing/permissions/route-table.ts";
import { slotsIn } from "../testing/permissions/substitutions.ts";
import { ACTORS, BYSTANDER, PEOPLE, SHARED, World } from "../testing/permissions/world.ts";
import { scratchFolder } from "../testing/scratch.ts";
import { pull } from "./sync/pull.ts";

const PATIENCE = 60_000;
let world, rows, accountIds;

beforeEach(async () => {
  const webRoot = scratchFolder();
  writeFileSync(join(webRoot, "index.html"), "the app");
  world = await World.create(webRoot);
  const { users, credentials, invitations } = world.start;
  rows = rowsIn(world.start);
  accountIds = [...users, ...credentials, ...invitations].map(({ id }) => id);
});

const isId = (text) => text === NEW || rows.has(text) || accountIds.includes(text);
const hasChanged = () => world.server.store.data.spaces !== world.start.spaces;
const isPerson = (id) => rows.get(id)?.kind === "settings";
const isHidden = (actor, id) => !rows.has(id) || !maySee(actor, spaceOf(rows.get(id)));
/** One of every kind of row, in the shared list and in someone's private ones. */
const foreignRows = () =>
  [...rows.keys()].filter(
    (id) => [SHARED, BYSTANDER].some((start) => id.startsWith(start)) && !/by-(viewer|former)/.test(id),
  );

/** Sends one request to the world as it began, and fails if it changed or revealed what it should not. */
async function attempt(actor, call, by) {
  world.reset();
  const reply = await world.send(actor, call, by);
  const { store } = world.server;
  const device = { userId: actor, deviceId: "device" };
  const pulled = hasChanged() ? await pull(store, { ...device, settled: 0, cursors: {} }) : {};
  const [refusal] = await store.read(({ devices }) => devices.refusalsAfter(device, 0));
  const faults = [
    ...(reply.status >= 500 ? ["crashed"] : []),
    ...trespasses(actor, world.start, store.data).map((id) => `changed ${id}`),
    ...leaks(actor, reply.text + JSON.stringify(pulled), store.data).map((id) => `revealed ${id}`),
  ];
  if (faults.length > 0) expect.fail(`${actor} ${faults.join(", ")} with ${JSON.stringify(call)}`);
  return { ...reply, refusal: refusal?.reason };
}

describe("the tables", () => {
  it("have a row for every route", () => {
    const routes = new Set(world.app.routes.map(({ method, path }) => `${method} ${path}`));

    expect([...Object.keys(ROUTES), ...MIDDLEWARE].sort()).toEqual([...routes].sort());
  });

  it("have a row for every mutation", () => {
    expect(
      Object.keys(MUTATIONS)
        .filter((name) => MUTATIONS[name].length > 0)
        .sort(),
    ).toEqual(MUTATION_NAMES.toSorted());
  });
});

describe.each(Object.entries(ROUTES))("%s", (route, { request = () => ({}), statuses, browserOnly }) => {
  const [method, pattern] = route.split(" ");
  const callOf = ({ id, body }) => ({ method, path: pattern.replace(":id", id).replace("*", ""), body });

  it.each(ACTORS)("answers %s", async (actor) => {
    const call = callOf(request(actor));
    const expected = statuses[actor] ?? statuses.others;

    expect((await attempt(actor, call)).status).toBe(expected);
    expect((await attempt(actor, call, "token")).status).toBe(
      browserOnly && actor !== "signedOut" ? 403 : expected,
    );
  });

  if (Object.keys(request("owner")).length === 0) return;
  it("gives nothing away for other people's ids", { timeout: PATIENCE }, async () => {
    for (const actor of ACTORS)
      for (const slot of slotsIn(request(actor), isId)) {
        const forNothing = await attempt(actor, callOf(slot.fill(NOWHERE)));
        for (const id of [...accountIds, ...foreignRows()].filter((id) => !id.startsWith(actor))) {
          const { status } = await attempt(actor, callOf(slot.fill(id)));
          const isAdministered = actor === "admin" && /people|invitations/.test(route);
          if (isHidden(actor, id) && !isAdministered)
            expect(status, `${actor}: ${id} as ${slot.path}`).toBe(forNothing.status);
        }
      }
  });
});

const mutationRows = Object.entries(MUTATIONS).flatMap(([name, cases]) =>
  cases.map((row, index) => ({ name, number: index + 1, ...row })),
);

describe.each(mutationRows)("$name, row $number", ({ name, args, outcomes, makes }) => {
  async function outcomeOf(actor, someArgs) {
    const mutations = [{ sequence: 1, mutation: { name, args: someArgs, at: LONG_AGO } }];
    const body = {
      userId: actor === "signedOut" ? "owner" : actor,
      deviceId: "device",
      settled: 0,
      mutations,
    };
    const { status, refusal } = await attempt(actor, { method: "POST", path: SYNC_PATHS.push, body });
    if (status !== 200) return status;
    if (refusal !== undefined) return hasChanged() ? `${refusal}, in part` : refusal;
    return hasChanged() ? "applied" : "ignored";
  }

  it("answers each actor", async () => {
    const answers = {};
    for (const actor of ACTORS) answers[actor] = await outcomeOf(actor, args(SHARED, actor));

    const { outsider, ...members } = outcomes;
    expect(answers).toEqual({
      ...members,
      former: outsider,
      stranger: outsider,
      admin: outsider,
      signedOut: 401,
    });
  });

  it("gives nothing away for other people's ids", { timeout: PATIENCE }, async () => {
    for (const actor of PEOPLE)
      for (const list of [SHARED, `${actor}-list`])
        for (const slot of slotsIn(args(list, actor), isId)) {
          const forNothing = await outcomeOf(actor, slot.fill(NOWHERE));
          for (const id of isPerson(slot.original) ? [...PEOPLE, BYSTANDER, SHARED] : foreignRows()) {
            const outcome = await outcomeOf(actor, slot.fill(id));
            const what = `${actor} in ${list}: ${id} as ${slot.path}`;
            // Who has an account is no secret.
            if (!isHidden(actor, id) || (isPerson(id) && isPerson(slot.original))) continue;
            // Ids are unique across the server, so one that is taken cannot do what a free one does.
            const isNewId = slot.original === NEW || slot.path === makes;
            expect(isNewId ? ["idTaken", "notFound"] : [forNothing], what).toContain(outcome);
          }
        }
  });
});
