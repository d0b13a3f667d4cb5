import { expect, it } from "vitest";
import { aList, aTask } from "../../../testing/builders.ts";
import { settled } from "../../../testing/virtual-clock.ts";
import { Stage } from "../../testing/stage.ts";
import { SharingModel } from "./sharing-model.ts";

it("shares with someone on the server, and asks before handing over", async () => {
  const stage = await Stage.with(aList());
  await stage.server.seedUser("guest");
  const model = new SharingModel(stage.scope, "list");
  await settled();
  const [guest] = model.state.value.others;
  model.setRole(guest, "viewer");
  expect((await stage.nextMessage()).text).toBe("guest can now view this list");

  model.setRole(guest, "owner");
  expect(model.state.value).toMatchObject({ isOwner: true, others: [], question: { kind: "handOver" } });
  model.agree();
  await stage.effects.skipAll();
  expect((await stage.server.row("list")).members).toEqual({ me: "editor", guest: "owner" });
});

it("leaves a list at once, also offline", async () => {
  const stage = await Stage.with(
    aList({ members: { other: "owner", me: "viewer" } }),
    aTask({ listId: "list" }),
  );
  stage.device.remote.disconnect();
  stage.accounts.offline = true;
  const model = new SharingModel(stage.scope, "list");
  model.ask({ kind: "leave" });
  model.agree();
  await stage.effects.skipAll();
  expect([model.state.value.others, stage.device.task("task")]).toEqual(["unreachable", undefined]);

  await stage.device.goOnline();
  expect([(await stage.server.row("list")).members, stage.device.status.value.kind]).toEqual([
    { other: "owner" },
    "synced",
  ]);
});
