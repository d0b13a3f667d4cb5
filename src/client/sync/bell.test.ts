import { getEventListeners } from "node:events";
import { beforeEach, expect, it } from "vitest";
import { settled, VirtualClock } from "../../testing/virtual-clock.ts";
import { Bell } from "./bell.ts";

let clock, bell, running;

beforeEach(() => {
  clock = new VirtualClock();
  bell = new Bell(clock);
  running = new AbortController();
});

function waiter(timeout) {
  const state = { isAwake: false };
  void bell.wait(running.signal, timeout).then(() => (state.isAwake = true));
  return state;
}

it.each([
  ["a ring", () => bell.ring()],
  ["its timeout", () => clock.advance(1)],
  ["an abort", () => running.abort()],
])("waits until %s, and leaves no listener behind", async (_, wake) => {
  const waiting = waiter(100);
  await clock.advance(99);
  expect(waiting.isAwake).toBe(false);
  await wake();
  await settled();
  expect([waiting.isAwake, getEventListeners(running.signal, "abort")]).toEqual([true, []]);
});

it("keeps a ring for the next wait, and no longer", async () => {
  bell.ring();
  const [first, second] = [waiter(), waiter()];
  await clock.advance(1000);
  expect([first.isAwake, second.isAwake]).toEqual([true, false]);
});

it("does not wait once it has been aborted", async () => {
  running.abort();
  const waiting = waiter();
  await settled();
  expect(waiting.isAwake).toBe(true);
});
