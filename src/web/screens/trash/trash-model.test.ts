import { expect, it } from "vitest";
import { DAY } from "../../../domain/clock.ts";
import { aList, aTask } from "../../../testing/builders.ts";
import { Stage } from "../../testing/stage.ts";
import { TrashModel } from "./trash-model.ts";

const deletedAt = "2026-12-11T09:00:00.000Z";

async function open(...rows) {
  const stage = await Stage.with(...rows);
  const model = new TrashModel(stage.scope);
  const entries = () => model.state.value.entries;
  return { stage, model, entries, names: () => entries().map(({ name }) => name) };
}

it("counts the days down", async () => {
  const { stage, entries } = await open(aTask({ deletedAt }));
  expect(entries()).toMatchObject([{ daysLeft: 20, listName: "Inbox" }]);

  await stage.server.clock.advance(DAY);
  expect(entries()).toMatchObject([{ daysLeft: 19 }]);
});

it.each([
  [aTask({ id: "a", deletedAt }), "Task restored to Inbox"],
  [aList({ id: "a", deletedAt }), "List restored"],
])("restores at once, and offers Undo (%#)", async (row, text) => {
  const { stage, model, entries, names } = await open(row);
  model.restore(entries()[0]);
  const message = await stage.nextMessage();
  expect([message.text, model.state.value.kind]).toEqual([text, "empty"]);

  message.action.run();
  await stage.nextMessage();
  expect(names()).toEqual(["a"]);
});

it("asks before deleting forever, and offers no Undo", async () => {
  const { stage, model, entries, names } = await open(
    aTask({ id: "a", deletedAt }),
    aTask({ id: "part", parentId: "a", deletedAt }),
    aTask({ id: "b", deletedAt }),
  );
  model.askToPurge(entries()[0]);
  expect(model.state.value.question.warning).toContain("“a” and the 1 task in it");
  model.keep();
  expect([model.state.value.question, names()]).toEqual([undefined, ["a", "b"]]);

  model.askToPurge(entries()[0]);
  model.purge();
  expect(await stage.nextMessage()).toEqual({ type: "message", text: "1 item deleted forever" });
  expect(names()).toEqual(["b"]);
});

it("empties a large trash, but spares what arrived after the question", async () => {
  const many = Array.from({ length: 1001 }, (_, n) => aTask({ id: `task-${n}`, deletedAt }));
  const { stage, model, names } = await open(...many, aTask({ id: "late" }));
  model.askToEmpty();
  stage.device.replica.apply([{ name: "trash", args: { ids: ["late"] } }]);
  model.purge();
  await stage.device.sync(new AbortController().signal);

  expect((await stage.nextMessage()).text).toBe("1,001 items deleted forever");
  expect(names()).toEqual(["late"]);
  expect(await stage.server.row("task-999")).toBeUndefined();
});

it("does not call a trash that it cannot read empty", async () => {
  const stage = await Stage.unopened(aTask({ deletedAt }));
  stage.device.store.failsReads = true;
  await stage.device.open();

  expect(new TrashModel(stage.scope).state.value.kind).toBe("failed");
});
