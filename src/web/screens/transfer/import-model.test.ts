import { expect, it } from "vitest";
import { SECOND } from "../../../domain/clock.ts";
import { Stage } from "../../testing/stage.ts";
import { ImportModel } from "./import-model.ts";

async function opened(text, size = text.length) {
  const stage = await Stage.with();
  const model = new ImportModel(stage.scope);
  await model.open({
    name: "tasks.csv",
    size,
    arrayBuffer: async () => new TextEncoder().encode(text).buffer,
  });
  return { stage, model };
}

it("asks for the date order, changes nothing until confirmed, and undoes as one", async () => {
  const { stage, model } = await opened("Title,Due date\nSow,01/02/2027\nWeed,03/04/2027\n");
  expect(model.state.value).toMatchObject({
    asksDateOrder: true,
    problem: expect.stringContaining("01/02/2027"),
  });

  model.choose({ dateOrder: "mdy" });
  expect([model.state.value.plan.tasks[0].due, stage.device.titles()]).toEqual(["2027-01-02", []]);

  model.confirm();
  await stage.server.clock.advance(SECOND);
  expect([model.state.value.sent, stage.device.titles()]).toEqual([1, ["Sow", "Weed"]]);

  model.undo();
  expect([(await stage.nextMessage()).text, stage.device.titles()]).toEqual(["Undone", []]);
});

it("follows a changed column mapping", async () => {
  const { model } = await opened("Title,Notes\nfirst,second\n");
  model.choose({ columns: ["notes", "title"] });

  expect(model.state.value.plan.tasks).toMatchObject([{ title: "second", notes: "first" }]);
});

it("refuses a file over the limit by its size alone", async () => {
  const { model } = await opened("Title\nSow\n", 201 * 2 ** 20);

  expect(model.state.value.problem).toContain("200 MiB");
});
