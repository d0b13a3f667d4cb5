import fc from "fast-check";
import { beforeAll, expect, it } from "vitest";
import { readResource } from "../../formats/icalendar/read.ts";
import { row } from "../../protocol/rows.ts";
import { aList, aTask } from "../../testing/builders.ts";
import { DavClient } from "../../testing/dav-client.ts";
import { calendarFile, xmlRequest } from "../../testing/dav-fuzz.ts";
import { MemoryServer } from "../../testing/fakes/memory-server.ts";
import { rowsIn } from "../../testing/permissions/rights.ts";
import { readXml } from "./xml.ts";

const RUNS = { seed: 4791, numRuns: Number(process.env.FUZZ_RUNS ?? 60) };
const PATIENCE = { timeout: 30_000 + RUNS.numRuns * 200 };
let server, dav, start, work;

beforeAll(async () => {
  server = new MemoryServer();
  await server.seedUser();
  const repeat = { rule: "FREQ=WEEKLY", from: "due" };
  await server.seed(
    aList({ id: "work" }),
    aTask({ id: "seeded", listId: "work", due: "2026-12-21", repeat, reminders: [{ minutesBefore: 5 }] }),
  );
  dav = await DavClient.of(server);
  [start, work] = [server.store.data, `${dav.home}work/`];
});

/** Gives whether it changed anything. */
async function send(method, path, body) {
  const before = server.store.data.spaces;
  const { status, text } = await dav.send(method, path, body);
  expect(status).toBeLessThan(500);
  if (status >= 400) expect(readXml(text).ok).toBe(true);
  const hasChanged = server.store.data.spaces !== before;
  if (status >= 400 || text.includes("HTTP/1.1 403")) expect(hasChanged).toBe(false);
  if (hasChanged) for (const each of rowsIn(server.store.data).values()) row.parse(each);
  return hasChanged;
}

it(
  "takes or refuses any iCalendar text, and goes on serving files that clients can read",
  PATIENCE,
  async () => {
    let taken = 0;
    await fc.assert(
      fc.asyncProperty(fc.array(calendarFile, { minLength: 1, maxLength: 3 }), async (files) => {
        server.store.data = start;
        for (const [name, text] of files) {
          if (!(await send("PUT", work + name, text))) continue;
          taken++;
          const served = (await dav.send("GET", work + name)).text;
          expect(readResource(served).ok).toBe(true);
          expect(served.match(/^BEGIN:VTODO\s*$/gim)).toHaveLength(1);
          expect((await dav.send("PUT", work + name, served)).status).toBe(204);
        }
        const range = '<C:time-range start="20270101T000000Z" end="20270201T000000Z"/>';
        for (const filter of [range, `<C:comp-filter name="VALARM">${range}</C:comp-filter>`])
          expect((await dav.query(work, filter)).status).toBe(207);
      }),
      RUNS,
    );

    expect(taken).toBeGreaterThan(RUNS.numRuns / 2);
  },
);

it("answers any XML with XML, and its listings stay readable", PATIENCE, async () => {
  let taken = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(xmlRequest, { minLength: 1, maxLength: 5 }), async (requests) => {
      server.store.data = start;
      for (const { method, path, body } of requests) if (await send(method, dav.home + path, body)) taken++;
      expect((await dav.send("PROPFIND", dav.home)).status).toBe(207);
    }),
    RUNS,
  );

  expect(taken).toBeGreaterThan(RUNS.numRuns / 10);
});
