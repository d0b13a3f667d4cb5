import { fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { alternate, ms, percentile, timed, times } from "../measure.ts";
import { fillDatabase, startServer } from "../programs.ts";
import { catchUp, CONNECTIONS, perSecond, pushesPerSecond, WireDevice } from "../wire-device.ts";

const ROUND = 2000;
const STREAMS = 5000;

export default async function* (folder) {
  const storage = { dataFolder: join(folder, "data") };
  const [small, large, ...crowd] = await fillDatabase(storage, [
    1000,
    100_000,
    ...Array(CONNECTIONS).fill(200),
  ]);
  async function withServer(work) {
    const server = await startServer(storage);
    try {
      return { ...(await work(server.port)), ...(await server.finish()) };
    } finally {
      await server.stop();
    }
  }

  const { app, bare } = await withServer((port) => pushes(port, crowd, folder));
  yield {
    work: `Single-edit pushes from ${CONNECTIONS} connections`,
    target: "≥ 50% of a bare Hono route",
    measured: `${Math.round((100 * app) / bare)}% (${perSecond(app)}; ${perSecond(bare)})`,
    holds: app >= bare / 2,
  };

  const { few, many } = await withServer((port) => pulls(port, small, large));
  yield {
    work: "A pull with one change, at 100,000",
    target: "≤ 1.2× its time at 1,000",
    measured: `${times(many / few)} (${ms(many)}; ${ms(few)})`,
    holds: many <= 1.2 * few,
  };

  const { p95, megabytes } = await withServer((port) => delivery(port, large, crowd));
  yield {
    work: "An edit reaching another device, with 5,000 event streams open",
    target: "p95 ≤ 100 ms",
    measured: ms(p95),
    holds: p95 <= 100,
  };
  yield {
    work: "The same: the server's peak memory",
    target: "≤ 300 MB",
    measured: `${Math.round(megabytes)} MB`,
    holds: megabytes <= 300,
  };
}

/** Each connection is a device of another account. Both servers get the same requests, cursors and all. */
async function pushes(port, accounts, folder) {
  const bare = fork(new URL("../bare-server.js", import.meta.url), [join(folder, "bare.sqlite")], {
    execArgv: [],
  });
  try {
    const [barePort] = await once(bare, "message", { signal: AbortSignal.timeout(30_000) });
    const devices = await catchUp(accounts.map((account) => new WireDevice(account, port)));
    const twins = devices.map(({ account, cursors }) =>
      Object.assign(new WireDevice(account, barePort), { cursors }),
    );
    const contenders = {
      app: () => pushesPerSecond(devices, ROUND).finally(() => catchUp(devices)),
      bare: () => pushesPerSecond(twins, ROUND),
    };
    // The first round only warms both up.
    await alternate(contenders, 1);
    return await alternate(contenders);
  } finally {
    bare.kill();
  }
}

async function pulls(port, small, large) {
  async function contenderFor(account) {
    const [writer, reader] = [new WireDevice(account, port), await new WireDevice(account, port).catchUp()];
    return async (round) => {
      const title = await writer.rename(account.tasks.at(-1 - round).id);
      return timed(() => pullOnly(reader, title));
    };
  }
  const contenders = { few: await contenderFor(small), many: await contenderFor(large) };
  // One pull is too short to time well, so this takes many more than the usual number of rounds.
  return alternate(contenders, 500);
}

/** From before the push until the other device has pulled the row, while the other streams are idle. */
async function delivery(port, account, others) {
  const [writer, reader] = [new WireDevice(account, port), await new WireDevice(account, port).catchUp()];
  const streams = [await reader.listen()];
  try {
    while (streams.length < STREAMS) {
      const next = others.slice(0, STREAMS - streams.length);
      streams.push(...(await Promise.all(next.map((other) => new WireDevice(other, port).listen()))));
    }
    let edits = 0;
    async function deliver() {
      const told = once(streams[0], "pull", { signal: AbortSignal.timeout(30_000) });
      const [title] = await Promise.all([
        writer.rename(account.tasks[edits++ % account.tasks.length].id),
        told,
      ]);
      await pullOnly(reader, title);
    }
    // Five rounds last longer than the time between heartbeats, so every stream has one meanwhile.
    const rounds = await alternate({
      async p95() {
        const samples = [];
        for (const end = performance.now() + 4500; performance.now() < end;)
          samples.push(await timed(deliver));
        return percentile(samples, 0.95);
      },
    });
    if (streams.some((stream) => stream.destroyed)) throw new Error("An event stream ended early.");
    return rounds;
  } finally {
    for (const stream of streams) stream.destroy();
  }
}

async function pullOnly(device, title) {
  const { rows } = await device.pull();
  if (rows.length !== 1 || rows[0].title !== title) throw new Error("A pull did not bring the one change.");
}
