import { expect, it } from "vitest";
import { HEARTBEAT_MILLISECONDS } from "../../protocol/sync.ts";
import { aTask, ME } from "../../testing/builders.ts";
import { MemoryServer } from "../../testing/fakes/memory-server.ts";
import { issueCredential } from "../accounts/credentials.ts";
import { eventStream } from "./event-stream.ts";

it("says to pull at the next heartbeat when the news of a change was lost, and only then", async () => {
  const server = new MemoryServer();
  await server.seedUser();
  await issueCredential(server, ME, "token", "Test");
  const [credential] = server.store.data.credentials;
  const reader = (await eventStream(server, credential, new AbortController().signal)).getReader();
  const heard = [];
  async function listen() {
    heard.push(String((await reader.read()).value).split("\n")[0]);
    await server.clock.advance(HEARTBEAT_MILLISECONDS);
  }

  await listen();
  server.news.tell = () => undefined;
  await server.seed(aTask());
  for (let beat = 0; beat < 3; beat++) await listen();

  expect(heard).toEqual(["event: pull", ": still here", "event: pull", ": still here"]);
});
