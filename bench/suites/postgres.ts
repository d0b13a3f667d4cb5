import pg from "pg";
import { findPostgres } from "../../scripts/programs.js";
import { startCluster } from "../cluster.ts";
import { alternate, times } from "../measure.ts";
import { fillDatabase, startServer } from "../programs.ts";
import { catchUp, CONNECTIONS, perSecond, pushesPerSecond, WireDevice } from "../wire-device.ts";

const WORK = `Single-edit pushes from ${CONNECTIONS} connections on PostgreSQL`;
const ROUND = 2500;
const TASKS = 500;

export default async function* (folder) {
  if (!findPostgres()) {
    yield { work: WORK, target: "", measured: "Not measured: PostgreSQL is not installed" };
    return;
  }
  const cluster = startCluster();
  const servers = [];
  try {
    const storage = { dataFolder: folder, databaseUrl: cluster.url };
    const accounts = await fillDatabase(storage, Array(CONNECTIONS).fill(TASKS));
    const bytes = await analysedSize(cluster.url);
    servers.push(await startServer(storage));
    servers.push(await startServer(storage));
    const devices = await catchUp(accounts.map((account) => new WireDevice(account, servers[0].port)));
    const spreadOver = (count) => () => {
      devices.forEach((device, index) => (device.port = servers[index % count].port));
      return pushesPerSecond(devices, ROUND).finally(() => catchUp(devices));
    };
    // This only warms both up.
    await spreadOver(2)();
    const { one, two } = await alternate({ one: spreadOver(1), two: spreadOver(2) });
    yield { work: `${WORK}, one server process`, target: "", measured: perSecond(one) };
    yield {
      work: "The same, two processes",
      target: "",
      measured: `${perSecond(two)} (${times(two / one)})`,
    };
    yield {
      work: "The same: a task on disk, with its indexes",
      target: "",
      measured: `${Math.round(bytes / CONNECTIONS / TASKS)} bytes`,
    };
  } finally {
    for (const server of servers) await server.stop();
    cluster.stop();
  }
}

/** Gathers the statistics that a database in use would have, and gives the size of all rows. */
async function analysedSize(url) {
  const client = new pg.Client(url);
  await client.connect();
  await client.query("analyze");
  const { rows } = await client.query("select pg_total_relation_size('entries') as bytes");
  await client.end();
  return Number(rows[0].bytes);
}
