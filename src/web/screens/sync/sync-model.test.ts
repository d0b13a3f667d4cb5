import { expect, it } from "vitest";
import { aList, aTask } from "../../../testing/builders.ts";
import { Stage } from "../../testing/stage.ts";
import { SyncModel } from "./sync-model.ts";

it("counts unsent edits, then shows a refused one with its text", async () => {
  const { server, device, scope } = await Stage.with(aList(), aTask({ listId: "list" }));
  const model = new SyncModel(scope);
  device.remote.disconnect();
  await device.edit({ name: "editTask", args: { id: "task", set: { notes: "My words" }, baseNotes: "" } });
  expect(model.state.value.label).toBe("Offline · 1 change saved here");

  await server.seed(aList({ members: { me: "viewer" } }));
  await device.goOnline();
  expect(model.state.value).toMatchObject({
    label: "Needs attention",
    refused: [
      { subject: "A task", words: ["My words"], reason: "You can see this list, but not change it." },
    ],
  });
});
