import { expect, it } from "vitest";
import { aTask } from "../../../testing/builders.ts";
import { Stage } from "../../testing/stage.ts";
import { ShellModel } from "./shell-model.ts";

it("asks before signing out only while edits are unsent", async () => {
  const { device, scope } = await Stage.with(aTask());
  let signOuts = 0;
  const model = new ShellModel(scope, () => signOuts++);
  device.remote.disconnect();
  await device.edit({ name: "completeTask", args: { id: "task" } });
  model.signOut();
  expect([model.state.value.editsAtStake, signOuts]).toEqual([1, 0]);

  model.staySignedIn();
  await device.goOnline();
  model.signOut();
  expect([model.state.value.editsAtStake, signOuts]).toEqual([undefined, 1]);
});
