// Replays what each client asks, in its order. The requests are written from the clients' sources and from reports.
import { beforeEach, expect, it } from "vitest";
import { aTask, INBOX, LONG_AGO } from "../../testing/builders.ts";
import { DavClient, NAMESPACES, vtodo } from "../../testing/dav-client.ts";
import { MemoryServer } from "../../testing/fakes/memory-server.ts";

let server, dav, inbox;

beforeEach(async () => {
  server = new MemoryServer();
  await server.seedUser();
  await server.seed(aTask({ id: "open", title: "Open" }), aTask({ id: "done", completedAt: LONG_AGO }));
  dav = await DavClient.of(server);
  inbox = `${dav.home}${INBOX}/`;
});

async function discover(start) {
  const principal = (await dav.propfind(start, "<current-user-principal/>")).found[start][
    "current-user-principal"
  ];
  return {
    principal,
    home: (await dav.propfind(principal, "<C:calendar-home-set/>")).found[principal]["calendar-home-set"],
  };
}

it("Tasks.org lists by query, writes with no conditions, and makes a list by extended MKCOL", async () => {
  const { home } = await discover("/");
  const lists = await dav.propfind(
    home,
    "<resourcetype/><displayname/><C:supported-calendar-component-set/><sync-token/>",
    "1",
  );
  expect(lists.found[inbox]).toMatchObject({
    resourcetype: "collection calendar",
    displayname: "Inbox",
    "supported-calendar-component-set": "VTODO",
  });

  const { found } = await dav.multiget(inbox, Object.keys((await dav.query(inbox)).found));
  expect(Object.keys(found)).toEqual([`${inbox}done.ics`, `${inbox}open.ics`]);
  expect(found[`${inbox}open.ics`]).toEqual({
    getetag: expect.stringMatching(/^".+"$/),
    "calendar-data": expect.stringContaining("SUMMARY:Open"),
  });
  expect((await dav.send("PUT", `${inbox}open.ics`, vtodo("open", "SUMMARY:Edited"))).status).toBe(204);
  expect((await dav.send("DELETE", `${inbox}done.ics`)).status).toBe(204);
  expect(await server.row("open")).toMatchObject({
    title: "Edited",
    history: [{ field: "title", from: "Open" }],
  });

  const type = "<resourcetype><collection/><C:calendar/></resourcetype>";
  const made = await dav.send(
    "MKCOL",
    `${home}4711/`,
    `<mkcol ${NAMESPACES}><set><prop>${type}<displayname>Shop</displayname></prop></set></mkcol>`,
  );
  await dav.proppatch(
    `${home}4711/`,
    '<I:calendar-color>#FF0000FF</I:calendar-color><icon xmlns="http://example.org/ns">cart</icon>',
  );
  expect(made.status).toBe(201);
  expect(
    (
      await dav.propfind(
        `${home}4711`,
        '<displayname/><I:calendar-color/><icon xmlns="http://example.org/ns"/>',
      )
    ).found,
  ).toEqual({
    [`${home}4711/`]: { displayname: "Shop", "calendar-color": "#FF0000FF", icon: "cart" },
  });
});

it("DAVx5 checks OPTIONS, makes a list by MKCALENDAR, and writes with conditions", async () => {
  const { principal, home } = await discover("/dav/");
  expect((await dav.send("OPTIONS", principal)).headers.get("dav")).toContain("calendar-access");
  const made = await dav.send("MKCALENDAR", `${home}new`);
  expect([made.status, made.headers.get("cache-control")]).toEqual([201, "no-cache"]);
  expect((await dav.send("MKCALENDAR", `${home}new/`)).status).toBe(405);
  const state = await dav.propfind(`${home}new/`, "<supported-report-set/><C:max-resource-size/>");
  expect(state.found[`${home}new/`]).toEqual({
    "supported-report-set": "calendar-query calendar-multiget sync-collection",
    "max-resource-size": "1048576",
  });

  const put = async (title, headers) =>
    (await dav.send("PUT", `${home}new/a.ics`, vtodo("u", `SUMMARY:${title}`), headers)).status;
  expect(await put("One", { "if-none-match": "*" })).toBe(201);
  expect(await put("Two", { "if-none-match": "*" })).toBe(412);
  const etag = (
    await dav.send("GET", `${home}new/a.ics`, undefined, { "accept-encoding": "gzip" })
  ).headers.get("etag");
  expect(etag).toMatch(/^"/);
  expect(await put("Three", { "if-match": etag })).toBe(204);
  expect(await put("Four", { "if-match": etag })).toBe(412);
  expect((await dav.send("DELETE", `${home}new/a.ics`, undefined, { "if-match": etag })).status).toBe(412);
});

it("Apple Reminders starts at the well-known address, asks for much that is unknown, and follows the token", async () => {
  const { home } = await discover(
    (await dav.send("PROPFIND", "/.well-known/caldav")).headers.get("location"),
  );
  const lists = await dav.propfind(home, "<CS:getctag/><CS:pushkey/><quota-used-bytes/><sync-token/>", "1");
  expect(lists.text).toContain("<cs:pushkey/><d:quota-used-bytes/></d:prop><d:status>HTTP/1.1 404");
  expect((await dav.proppatch(inbox, "<I:calendar-order>7</I:calendar-order>")).found[inbox]).toEqual({
    "calendar-order": "",
  });
  expect((await dav.propfind(inbox, "<I:calendar-order/>")).found[inbox]).toEqual({ "calendar-order": "7" });

  await server.seed(aTask({ id: "later", title: "Later" }));
  const changed = Object.keys((await dav.sync(inbox, lists.found[inbox]["sync-token"])).found);
  expect(changed).toEqual([`${inbox}later.ics`]);
  expect((await dav.multiget(inbox, changed)).text).toContain("SUMMARY:Later");
});

it("Thunderbird reads its privileges, syncs in pages, and starts over on a token that is not known", async () => {
  const { found } = await dav.propfind(inbox, "<owner/><current-user-privilege-set/>");
  expect(found[inbox]["current-user-privilege-set"].split(" ")).toContain("write");
  expect((await dav.propfind(found[inbox].owner, "<C:calendar-user-address-set/>")).status).toBe(207);

  const limit = "<limit><nresults>1</nresults></limit>";
  const first = await dav.sync(inbox, "", limit);
  const second = await dav.sync(inbox, first.token, limit);
  expect(first.found).toEqual({
    [`${inbox}open.ics`]: expect.objectContaining({
      getcontenttype: expect.stringMatching(/^text\/calendar/),
    }),
    [inbox]: 507,
  });
  expect(Object.keys(second.found)).toEqual([`${inbox}done.ics`]);
  expect((await dav.sync(inbox, second.token)).found).toEqual({});
  expect(await dav.sync(inbox, "urn:other")).toMatchObject({
    status: 403,
    text: expect.stringContaining("valid-sync-token"),
  });
});
