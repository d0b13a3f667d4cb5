import { getEventListeners } from "node:events";
import { beforeEach, expect, it } from "vitest";
import * as z from "zod/mini";
import { SECOND } from "../../domain/clock.ts";
import { ScriptedServer } from "../../testing/scripted-server.ts";
import { VirtualClock } from "../../testing/virtual-clock.ts";
import { Http } from "./http.ts";

let server, clock, http, running, get;

beforeEach(async () => {
  [server, clock, running] = [new ScriptedServer(), new VirtualClock(), new AbortController()];
  http = new Http({ baseUrl: await server.start(), fetch, clock });
  get = { method: "GET", path: "/", signal: running.signal };
  return () => server.stop();
});

it("names no type without a body and no token without one, and leaves no listener behind", async () => {
  server.enqueue({ status: 204 });
  expect(await http.json(get, z.unknown())).toEqual({ ok: true });
  expect(server.requests[0].headers).not.toHaveProperty("content-type");
  expect(server.requests[0].headers).not.toHaveProperty("authorization");
  expect(getEventListeners(running.signal, "abort")).toEqual([]);
});

it("says that a body is JSON", async () => {
  server.enqueue({ status: 204 });
  await http.json({ ...get, method: "POST", body: [] }, z.unknown());
  expect(server.requests).toMatchObject([{ body: "[]", headers: { "content-type": "application/json" } }]);
});

it.each([200, 500])("calls a page that comes with status %i unreadable", async (status) => {
  server.enqueue({ status, body: "<h1>Welcome</h1>" });
  expect(await http.json(get, z.object({}))).toStrictEqual({ ok: false, error: { code: "unreadable" } });
});

it("sends nothing once it has been cancelled", async () => {
  running.abort();
  expect([await http.json(get, z.unknown()), server.requests]).toEqual([
    { ok: false, error: { code: "offline" } },
    [],
  ]);
});

it("waits afresh after each part of a reply, so a slow one arrives whole", async () => {
  const { readable, writable } = new TransformStream();
  const fetch = async (_, { signal }) =>
    new Response(readable.pipeThrough(new TextEncoderStream(), { signal }));
  const reading = new Http({ baseUrl: "http://localhost", fetch, clock }).json(get, z.string());
  const writer = writable.getWriter();
  for (const part of ['"a', "b", 'c"']) {
    await clock.advance(49 * SECOND);
    await writer.write(part);
  }
  await writer.close();
  expect(await reading).toEqual({ ok: true, value: "abc" });
});
