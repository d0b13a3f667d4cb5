import { openEnvironment } from "../src/server/server.ts";
import { ServerProcess } from "../tests/support/program.ts";
import { generateAccount } from "./account.ts";

/** The environment in which a program reports its peak memory, for `usageIn`. */
export const METERED = { NODE_OPTIONS: `--import=${new URL("usage.js", import.meta.url)}` };

export const usageIn = (stderr) => JSON.parse(stderr.trimEnd().split("\n").at(-1));

/** Makes an account of each size. They have tokens, so no time is spent on hashing their passwords. */
export async function fillDatabase(storage, sizes, options) {
  const env = await openEnvironment(storage);
  const quick = { ...env, passwords: { ...env.passwords, hash: async () => "none" } };
  const accounts = [];
  for (const size of sizes) {
    accounts.push(await generateAccount(quick, `account${accounts.length}`, size, options));
  }
  await env.close();
  return accounts;
}

/** The built server. `finish` stops it, and gives what it used. */
export async function startServer({ dataFolder, databaseUrl }) {
  const server = new ServerProcess(dataFolder, databaseUrl ? ["--database", databaseUrl] : []);
  await server.start(["env", `NODE_OPTIONS=${METERED.NODE_OPTIONS}`]);
  return Object.assign(server, { finish: () => server.stop().then(() => usageIn(server.log)) });
}
