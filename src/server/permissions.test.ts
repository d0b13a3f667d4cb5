import { beforeAll, describe, expect, it } from "vitest";
import { MUTATION_NAMES } from "../protocol/mutations.ts";
import { outcomeOf, statusOf } from "../testing/permissions/attempts.ts";
import { MUTATION_ROWS } from "../testing/permissions/mutation-table.ts";
import { MIDDLEWARE, ROUTES } from "../testing/permissions/route-table.ts";
import { ACTORS, SHARED, World } from "../testing/permissions/world.ts";

let world;

beforeAll(async () => {
  world = await World.create();
});

describe("the tables", () => {
  it("have a row for every route", () => {
    const routes = new Set(world.app.routes.map(({ method, path }) => `${method} ${path}`));

    expect([...Object.keys(ROUTES), ...MIDDLEWARE].sort()).toEqual([...routes].sort());
  });

  it("have a row for every mutation", () => {
    expect(new Set(MUTATION_ROWS.map(({ name }) => name))).toEqual(new Set(MUTATION_NAMES));
  });
});

describe.each(Object.entries(ROUTES))("%s", (route, { request = () => ({}), statuses, browserOnly }) => {
  it.each(ACTORS)("answers %s", async (actor) => {
    const expected = statuses[actor] ?? statuses.others;

    expect(await statusOf(world, actor, route, request(actor))).toBe(expected);
    expect(await statusOf(world, actor, route, request(actor), "token")).toBe(
      browserOnly && actor !== "signedOut" ? 403 : expected,
    );
  });
});

it.each(MUTATION_ROWS)("$name, row $number, answers each actor", async ({ name, args, outcomes }) => {
  const answers = {};
  for (const actor of ACTORS)
    answers[actor] = await outcomeOf(world, actor, { name, args: args(SHARED, actor) });

  const { outsider, ...members } = outcomes;
  expect(answers).toEqual({
    ...members,
    former: outsider,
    stranger: outsider,
    admin: outsider,
    signedOut: 401,
  });
});
