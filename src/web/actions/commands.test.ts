import { expect, it } from "vitest";
import { Commands, KEYS } from "./commands.ts";

it("gives no key two meanings", () => {
  const keys = Object.values(KEYS).flat();

  expect(new Set(keys).size).toBe(keys.length);
  expect(keys.filter((key) => keys.some((other) => other.startsWith(`${key} `)))).toEqual([]);
});

it("runs single keys and sequences, for as long as they are on offer", () => {
  const [commands, screen, ran] = [new Commands(), new AbortController(), []];
  commands.offer(() => ({ today: () => ran.push("today"), tags: () => ran.push("tags") }), screen.signal);

  expect(["g", "t", "t", "g", "z", "c"].map((key) => commands.press(key))).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
  ]);
  screen.abort();
  expect([commands.press("t"), ran]).toEqual([false, ["today", "tags"]]);
});
