import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, describe, expect, it } from "vitest";
import { MINUTE } from "../domain/clock.ts";
import { ME } from "../testing/builders.ts";
import { MemoryServer } from "../testing/fakes/memory-server.ts";
import { scratchFolder, serveForTest } from "../testing/scratch.ts";
import { revokeCredential } from "./accounts/own-credentials.ts";
import { findUser, removeUser, setPassword } from "./accounts/users.ts";

const PUBLIC_URL = "https://tasks.example.org";
const pullBody = { userId: ME, deviceId: "device", settled: 0, cursors: {} };
let server, url;

const post = (path, body, headers = {}) =>
  fetch(url + path, {
    method: "POST",
    headers,
    body: typeof body === "string" ? body : JSON.stringify(body),
  });
const signIn = (origin = url) => post("/api/session", { name: ME, password: "me-password" }, { origin });
const cookieOf = (response) => response.headers.get("set-cookie").split(";")[0];

beforeEach(async () => {
  const webRoot = scratchFolder();
  mkdirSync(join(webRoot, "assets"));
  writeFileSync(join(webRoot, "index.html"), "the app");
  writeFileSync(join(webRoot, "assets/a.js"), "a script");
  server = new MemoryServer();
  await server.seedUser();
  url = await serveForTest(server, { webRoot, publicUrl: PUBLIC_URL });
});

describe("the cookie", () => {
  it("is HttpOnly and SameSite, and Secure on HTTPS", async () => {
    expect((await signIn()).headers.get("set-cookie")).toMatch(/; HttpOnly; SameSite=Strict$/);
    expect((await signIn(PUBLIC_URL)).headers.get("set-cookie")).toContain("; Secure");
  });

  it.each([
    ["its own origin", () => ({ origin: url }), 200],
    ["the public address", () => ({ origin: PUBLIC_URL }), 200],
    ["another site", () => ({ origin: "https://example.net" }), 403],
    ["another port", () => ({ origin: "http://127.0.0.1:1" }), 403],
    ["a sandboxed page", () => ({ origin: "null" }), 403],
    ["no origin", () => ({}), 403],
  ])("on a write from %s", async (_, headers, status) => {
    const cookie = cookieOf(await signIn());

    expect((await post("/api/sync/v1/pull", pullBody, { cookie, ...headers() })).status).toBe(status);
  });

  it("is renewed as it is used, once a day, and stays Secure", async () => {
    const [session, fresh] = (await signIn(PUBLIC_URL)).headers.getSetCookie();
    const pullWith = async (...cookies) => {
      const cookie = cookies.map((each) => each.split(";")[0]).join("; ");
      return (
        await post("/api/sync/v1/pull", pullBody, { cookie, origin: PUBLIC_URL })
      ).headers.getSetCookie();
    };

    expect(fresh).toContain("Max-Age=86400;");
    expect(await pullWith(session, fresh)).toEqual([]);
    expect(await pullWith(session)).toEqual([session, fresh]);
  });
});

describe("a sign-in and its event stream end, with no wait for a heartbeat,", () => {
  it.each([
    [
      "on signing out",
      (cookie) => fetch(`${url}/api/session`, { method: "DELETE", headers: { cookie, origin: url } }),
    ],
    ["when revoked", () => revokeCredential(server, ME, server.store.data.credentials[0].id)],
    ["with a new password", async () => setPassword(server, await findUser(server, ME), "a better one")],
    ["with their user", async () => removeUser(server, await findUser(server, ME))],
  ])("%s", async (_, end) => {
    const cookie = cookieOf(await signIn());
    const events = await fetch(`${url}/api/sync/v1/events`, { headers: { cookie } });
    await end(cookie);

    expect(await events.text()).toContain("event: pull");
    expect((await post("/api/sync/v1/pull", pullBody, { cookie, origin: url })).status).toBe(401);
  });
});

it("ends a stream at the next heartbeat when the news of its revocation was lost", async () => {
  const events = await fetch(`${url}/api/sync/v1/events`, { headers: { cookie: cookieOf(await signIn()) } });
  server.store.data = { ...server.store.data, credentials: [] };
  await server.clock.advance(MINUTE);

  expect(await events.text()).toContain("event: pull");
});

describe("a bad request gets a problem document", () => {
  it.each([
    ["{", { status: 400, detail: "The body is not valid JSON." }],
    [
      { name: 1 },
      { status: 400, field: "name", detail: "name: Invalid input: expected string, received number." },
    ],
  ])("case %#", async (body, expected) => {
    const response = await post("/api/session", body);

    expect(response.headers.get("content-type")).toBe("application/problem+json");
    expect(await response.json()).toMatchObject(expected);
  });
});

describe("the web app", () => {
  it.each(["/", "/inbox/tasks/some-id/edit", "/tags/v1.2"])(
    "is served at %s under a strict policy",
    async (path) => {
      const response = await fetch(url + path);

      expect(await response.text()).toBe("the app");
      expect(response.headers.get("cache-control")).toBe("no-cache");
      expect(response.headers.get("content-security-policy")).toBe(
        "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
      );
    },
  );

  it.each(["/assets/gone.js", "/favicon.ico", "/api/nothing"])("does not stand in for %s", async (path) => {
    expect((await fetch(url + path)).status).toBe(404);
  });

  it("lets hashed files be kept for good", async () => {
    expect((await fetch(`${url}/assets/a.js`)).headers.get("cache-control")).toContain("immutable");
  });
});

it("is healthy only while the database answers", async () => {
  expect((await fetch(`${url}/healthz`)).status).toBe(200);
  server.store.read = () => Promise.reject(new Error("gone"));
  expect((await fetch(`${url}/healthz`)).status).toBe(500);
});
