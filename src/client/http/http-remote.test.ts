import { beforeEach, describe, expect, it } from "vitest";
import { MINUTE } from "../../domain/clock.ts";
import { issueCredential } from "../../server/accounts/credentials.ts";
import "../../server/listener.ts"; // Loaded on first use, during a test, it could keep a mutant.
import { aTask, ME } from "../../testing/builders.ts";
import { remoteContract } from "../../testing/contracts/remote.ts";
import { serveForTest } from "../../testing/scratch.ts";
import { ScriptedServer } from "../../testing/scripted-server.ts";
import { VirtualClock } from "../../testing/virtual-clock.ts";
import { HttpRemote } from "./http-remote.ts";
import { Http } from "./http.ts";

remoteContract("HttpRemote", async (server) => {
  const token = await issueCredential(server, ME, "token", "");
  return new HttpRemote(new Http({ baseUrl: await serveForTest(server), fetch, clock: server.clock, token }));
});

describe("HttpRemote against a scripted server", () => {
  const request = { userId: ME, deviceId: "device", settled: 0, mutations: [] };
  const pageWith = (row) => ({
    spaces: [{ id: "inbox", cursor: "c", restarted: false, rows: [row], removed: [] }],
    lost: [],
    remaining: 0,
    lastSequence: 0,
    refusals: [],
  });
  let server, clock, remote;

  beforeEach(async () => {
    server = new ScriptedServer();
    clock = new VirtualClock();
    remote = new HttpRemote(new Http({ baseUrl: await server.start(), fetch, clock, token: "secret" }));
    return () => server.stop();
  });

  it("posts JSON with its token", async ({ signal }) => {
    server.enqueue({ body: { lastSequence: 3 } });

    expect(await remote.push(request, signal)).toEqual({ ok: true, value: { lastSequence: 3 } });
    expect(server.requests).toMatchObject([
      {
        method: "POST",
        path: "/api/sync/v1/push",
        headers: { authorization: "Bearer secret" },
        body: JSON.stringify(request),
      },
    ]);
  });

  it.for([
    ["a cut connection", { body: '{"lastSeq', then: "cut" }, { kind: "offline" }],
    ["a proxy whose server is down", { status: 502, body: "<h1>Bad Gateway</h1>" }, { kind: "offline" }],
    ["a hotel's sign-in page", { body: "<h1>Welcome</h1>" }, { kind: "failing" }],
    ["a reply of the wrong shape", { body: { lastSequence: "3" } }, { kind: "failing" }],
    ["a sign-in as someone else", { status: 409, body: { code: "wrongAccount" } }, { kind: "signedOut" }],
    ["an expired sign-in", { status: 401, body: { code: "signedOut" } }, { kind: "signedOut" }],
    [
      "Retry-After in seconds",
      { status: 429, headers: { "retry-after": "7" } },
      { kind: "failing", retryAfter: 7000 },
    ],
    [
      "Retry-After as a date",
      { status: 503, headers: { "retry-after": "Mon, 21 Dec 2026 09:01:00 GMT" } },
      { kind: "offline", retryAfter: MINUTE },
    ],
  ])("reports %s", async ([, reply, error], { signal }) => {
    server.enqueue(reply);

    expect(await remote.push(request, signal)).toEqual({ ok: false, error });
  });

  it("says why a stream was refused", async ({ signal }) => {
    server.enqueue({ status: 401, body: { code: "signedOut" } });
    expect(await remote.listen(() => undefined, signal)).toEqual({ kind: "signedOut" });
    expect(server.requests).toMatchObject([{ method: "GET", body: "" }]);
  });

  it("takes a stream that the server ends for being offline", async ({ signal }) => {
    server.enqueue({ body: "event: other\ndata: x\n\n" });
    let count = 0;
    expect([await remote.listen(() => count++, signal), count]).toEqual([{ kind: "offline" }, 0]);
  });

  it("gives up on a server that never answers", async ({ signal }) => {
    server.enqueue({ delay: new Promise(() => undefined) });
    const pushing = remote.push(request, signal);
    await server.nextRequest();
    await clock.advance(MINUTE);

    expect(await pushing).toEqual({ ok: false, error: { kind: "offline" } });
  });

  it("passes on rows with fields that it does not know, and refuses broken ones", async ({ signal }) => {
    const newer = { ...aTask(), estimate: 30 };
    server.enqueue({ body: pageWith(newer) }, { body: pageWith({ ...aTask(), tags: null }) });

    expect((await remote.pull({ ...request, cursors: {} }, signal)).value).toEqual(pageWith(newer));
    expect((await remote.pull({ ...request, cursors: {} }, signal)).error).toEqual({ kind: "failing" });
  });

  it("hears only pull events, and ends a stream that falls silent", async ({ signal }) => {
    server.enqueue({
      body: ": comment\n\nevent: other\ndata: x\n\nevent: pull\ndata: now\n\n",
      then: "hang",
    });
    let count = 0;
    let ended;
    await new Promise((resolve) => (ended = remote.listen(() => resolve(++count), signal)));
    await clock.advance(MINUTE);

    expect(await ended).toEqual({ kind: "offline" });
    expect(count).toBe(1);
  });
});
