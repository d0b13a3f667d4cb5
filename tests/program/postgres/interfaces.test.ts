import fc from "fast-check";
import { beforeEach, describe, expect, it } from "vitest";
import { addUser } from "../../../src/server/accounts/users.ts";
import { openEnvironment } from "../../../src/server/server.ts";
import { apiCaller } from "../../../src/testing/api-caller.ts";
import { ME } from "../../../src/testing/builders.ts";
import { DavClient, vtodo } from "../../../src/testing/dav-client.ts";
import { calendarFile, xmlRequest } from "../../../src/testing/dav-fuzz.ts";
import { instantHasher } from "../../../src/testing/fakes/memory-server.ts";
import { throwawayCluster } from "../../support/postgres.ts";

const cluster = throwawayCluster();
const together = (count, work) => Promise.all(Array.from({ length: count }, (_, index) => work(index)));
let dav, call, work;

beforeEach(async () => {
  // Most databases order text by language, and not by code unit as SQLite does.
  const databaseUrl = await cluster.newDatabase("locale_provider icu icu_locale 'en' template template0");
  const env = await openEnvironment({ dataFolder: "", databaseUrl });
  const ids = [ME, "inbox"];
  await addUser(
    { ...env, passwords: instantHasher, newId: () => ids.shift() },
    { name: ME, password: "long enough" },
  );
  [dav, call] = [await DavClient.of(env), await apiCaller(env)];
  work = `${dav.home}work/`;
  await dav.send("MKCALENDAR", work);
  return () => env.close();
});

const put = (uid, lines = [], headers = {}) =>
  dav.send("PUT", `${work}${encodeURIComponent(uid)}.ics`, vtodo(uid, `SUMMARY:${uid}`, ...lines), headers);

describe("CalDAV on PostgreSQL", () => {
  it("links a child that came first, and reports changes and deletions", async () => {
    await put("child", ["RELATED-TO:parent"]);
    await put("gone");
    const { token } = await dav.sync(work);
    await put("parent");
    await dav.send("DELETE", `${work}gone.ics`);

    const [child, parent] = (await call("GET /tasks")).body.items;
    expect(child).toMatchObject({ title: "child", parentId: parent.id });
    const { found } = await dav.sync(work, token);
    expect(Object.keys(found).sort()).toEqual(["child", "gone", "parent"].map((uid) => `${work}${uid}.ics`));
    expect(found[`${work}gone.ics`]).toBe(404);
  });

  it("indexes the longest name and UID, in characters that do not compress", async () => {
    const uid = Array.from({ length: 496 }, (_, index) => String.fromCharCode(0x4e00 + index * 41)).join("");

    expect([(await put(uid)).status, (await put(uid)).status]).toEqual([201, 204]);
  });

  it("lets one of several clients make a file, and one change a version", async () => {
    const statuses = async (headers) =>
      (await together(4, (index) => put("a", [`DESCRIPTION:${Object.keys(headers)} ${index}`], headers)))
        .map(({ status }) => status)
        .sort();

    expect(await statuses({ "if-none-match": "*" })).toEqual([201, 412, 412, 412]);
    const etag = (await dav.send("GET", `${work}a.ics`)).headers.get("etag");
    expect(await statuses({ "if-match": etag })).toEqual([204, 412, 412, 412]);
  });

  it("fails on no generated body", async () => {
    const sample = (bodies) => fc.sample(bodies, { seed: 5545, numRuns: 60 });
    const statuses = [];
    for (const [name, text] of sample(calendarFile))
      statuses.push((await dav.send("PUT", work + name, text)).status);
    for (const { method, path, body } of sample(xmlRequest))
      statuses.push((await dav.send(method, dav.home + path, body)).status);

    expect(statuses.filter((status) => status >= 500)).toEqual([]);
    expect(statuses).toEqual(expect.arrayContaining([201, 204, 207, 403]));
  });
});

describe("the REST API on PostgreSQL", () => {
  it("pages through every task once, in the database's own order", async () => {
    for (const uid of ["B", "a", "C", "d"]) await put(uid);
    const titles = [];
    for (let cursor = ""; cursor !== null;) {
      const { items, nextCursor } = (await call(`GET /tasks?limit=1&state=all&cursor=${cursor}`)).body;
      titles.push(...items.map(({ title }) => title));
      cursor = nextCursor;
    }

    expect(titles).toEqual(["a", "B", "C", "d"]);
  });

  it("adds one task for requests with one key that arrive together", async () => {
    const replies = await together(4, () =>
      call("POST /tasks", { title: "Once" }, { "idempotency-key": "key" }),
    );

    expect((await call("GET /tasks")).body.items).toEqual([replies[0].body]);
    expect(replies.map(({ status }) => status)).toEqual([201, 201, 201, 201]);
  });
});
