import { beforeEach, expect, it } from "vitest";
import { MINUTE, SECOND } from "../../domain/clock.ts";
import { fail, ok } from "../../domain/result.ts";
import { settled, VirtualClock } from "../../testing/virtual-clock.ts";
import { SyncLoop } from "./sync-loop.ts";

const OFFLINE = { kind: "offline" };

/** `syncs` and `connections` hold the second of each attempt. The stream stays open until the test ends it. */
let clock, loop, running, outcome, syncs, connections, stream, random;

beforeEach(() => {
  [clock, running] = [new VirtualClock("1970-01-01"), new AbortController()];
  [outcome, syncs, connections, random] = [ok(), [], [], 1];
  const listen = (onNews) =>
    new Promise((end) => {
      connections.push(clock.now() / SECOND);
      stream = { onNews, end };
    });
  const exchange = async () => {
    syncs.push(clock.now() / SECOND);
    await settled();
    return outcome;
  };
  loop = new SyncLoop({ clock, random: () => random, remote: { listen }, exchange });
  return () => running.abort();
});

async function start() {
  void loop.run(running.signal);
  await pass(0);
}

/** A sync takes a turn of the event loop, so time moves on in small steps. */
async function pass(seconds) {
  for (let step = 0; step <= seconds * 4; step++) {
    await clock.advance(step === 0 ? 0 : SECOND / 4);
    await settled();
    await settled();
  }
}

it("syncs at the start and on news from either side, and not otherwise", async () => {
  await start();
  await clock.advance(MINUTE);
  loop.nudge();
  await pass(1);
  stream.onNews();
  await pass(1);
  expect(syncs).toEqual([0, 60, 61]);
});

it.each([
  [1, 47, [0, 0.5, 1.5, 3.5, 7.5, 15.5, 30.5, 45.5]],
  [0, 2, [0, 0.25, 0.75, 1.75]],
])("with a random %i, retries ever more slowly, up to a limit", async (value, seconds, times) => {
  [outcome, random] = [fail(OFFLINE), value];
  await start();
  await pass(seconds);
  expect(syncs).toEqual(times);
});

it("retries quickly again after a success", async () => {
  outcome = fail(OFFLINE);
  await start();
  await pass(1);
  outcome = ok();
  await pass(1);
  outcome = fail(OFFLINE);
  loop.nudge();
  await pass(1);
  expect(syncs).toEqual([0, 0.5, 1.5, 2, 2.5]);
});

it("pulls whenever the stream breaks, and reconnects ever more slowly until it hears news", async () => {
  await start();
  for (const hearsNews of [false, false, true]) {
    if (hearsNews) stream.onNews();
    stream.end(OFFLINE);
    await pass(2);
  }
  expect(connections).toEqual([0, 0.5, 3, 4.5]);
  expect(new Set(syncs)).toEqual(new Set([0, 2, 4]));
});

it("reconnects and syncs at once when the network is back", async () => {
  await start();
  stream.end(OFFLINE);
  await pass(0.25);
  loop.resume();
  await pass(0);
  expect([connections, syncs]).toEqual([
    [0, 0.25],
    [0, 0, 0.25],
  ]);
});

it("stops when it is aborted", async () => {
  const ended = loop.run(running.signal);
  await pass(0);
  running.abort();
  stream.end(OFFLINE);
  await ended;
  expect([connections, syncs]).toEqual([[0], [0]]);
});
