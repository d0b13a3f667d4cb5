import { once } from "node:events";
import { createServer } from "node:net";
import { onTestFinished } from "vitest";
import { scratchFolder } from "../../src/testing/scratch.ts";
import { ServerProcess } from "./program.ts";

/** A server with a data folder of its own, for the running test. */
export function serving(...args) {
  const server = new ServerProcess(scratchFolder(), args);
  onTestFinished(() => server.stop("SIGKILL"));
  return server.start();
}

/** A port on loopback that nothing listens on. */
export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}
