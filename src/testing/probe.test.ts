import { expect, it } from "vitest";
import { Probe } from "./probe.ts";

it("fails on a value that was left unread", async () => {
  const probe = new Probe();
  probe.emit("read");
  probe.emit("forgotten");

  expect(await probe.next()).toBe("read");
  await expect(probe.finish()).rejects.toThrow("forgotten");
});

it("fails when asked for a value that is not coming", async () => {
  await expect(new Probe().next()).rejects.toThrow("none came");
});
