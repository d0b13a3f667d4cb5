// Puts other people's ids in each argument of the permission tables: tens of thousands of tries.
import { beforeAll, describe, expect, it } from "vitest";
import { spaceOf } from "../../src/domain/model/row.ts";
import { outcomeOf, statusOf } from "../../src/testing/permissions/attempts.ts";
import { MUTATION_ROWS } from "../../src/testing/permissions/mutation-table.ts";
import { maySee, NEW, NOWHERE, rowsIn } from "../../src/testing/permissions/rights.ts";
import { ROUTES } from "../../src/testing/permissions/route-table.ts";
import { slotsIn } from "../../src/testing/permissions/substitutions.ts";
import { ACTORS, BYSTANDER, PEOPLE, SHARED, World } from "../../src/testing/permissions/world.ts";

let world, rows, accountIds, foreignRows;

beforeAll(async () => {
  world = await World.create();
  const { users, credentials, invitations } = world.start;
  rows = rowsIn(world.start);
  accountIds = [...users, ...credentials, ...invitations].map(({ id }) => id);
  // One of every kind of row, in the shared list and in someone's private ones.
  foreignRows = [...rows.keys()].filter(
    (id) => [SHARED, BYSTANDER].some((start) => id.startsWith(start)) && !/by-(viewer|former)/.test(id),
  );
});

const isId = (text) => text === NEW || rows.has(text) || accountIds.includes(text);
const isPerson = (id) => rows.get(id)?.kind === "settings";
const isHidden = (actor, id) => !rows.has(id) || !maySee(actor, spaceOf(rows.get(id)));

describe("nothing is given away for other people's ids", { timeout: 60_000 }, () => {
  it.each(Object.entries(ROUTES).filter(([, { request }]) => request))(
    "by %s",
    async (route, { request }) => {
      for (const actor of ACTORS)
        for (const slot of slotsIn(request(actor), isId)) {
          const forNothing = await statusOf(world, actor, route, slot.fill(NOWHERE));
          for (const id of [...accountIds, ...foreignRows].filter((id) => !id.startsWith(actor))) {
            const status = await statusOf(world, actor, route, slot.fill(id));
            const isAdministered = actor === "admin" && /people|invitations/.test(route);
            if (isHidden(actor, id) && !isAdministered)
              expect(status, `${actor}: ${id} as ${slot.path}`).toBe(forNothing);
          }
        }
    },
  );

  it.each(MUTATION_ROWS)("by $name, row $number", async ({ name, args, makes }) => {
    for (const actor of PEOPLE)
      for (const list of [SHARED, `${actor}-list`])
        for (const slot of slotsIn(args(list, actor), isId)) {
          const outcomeFor = (id) =>
            outcomeOf(world, actor, { name, args: slot.fill(id) }, { isDirect: true });
          const forNothing = await outcomeFor(NOWHERE);
          for (const id of isPerson(slot.original) ? [...PEOPLE, BYSTANDER, SHARED] : foreignRows) {
            const outcome = await outcomeFor(id);
            // Who has an account is no secret.
            if (!isHidden(actor, id) || (isPerson(id) && isPerson(slot.original))) continue;
            // Ids are unique across the server, so one that is taken cannot do what a free one does.
            const isNewId = slot.original === NEW || slot.path === makes;
            const what = `${actor} in ${list}: ${id} as ${slot.path}`;
            expect(isNewId ? ["idTaken", "notFound"] : [forNothing], what).toContain(outcome);
          }
        }
  });
});
