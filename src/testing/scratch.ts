import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import type { Environment } from "../server/environment.ts";
import { listen, type ListenOptions } from "../server/server.ts";

/** An empty folder that lasts for the running test. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "tickmark-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Serves an environment on a real socket for the running test, and gives its address. */
export async function serveForTest(env: Environment, options: Partial<ListenOptions> = {}): Promise<string> {
  const server = await listen(env, {
    host: "127.0.0.1",
    port: 0,
    log: { error: () => undefined },
    ...options,
  });
  onTestFinished(() => server.close());
  return `http://127.0.0.1:${server.port}`;
}
