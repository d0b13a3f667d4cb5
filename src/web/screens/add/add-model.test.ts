import { expect, it } from "vitest";
import { INBOX } from "../../../testing/builders.ts";
import { Stage } from "../../testing/stage.ts";
import { AddModel } from "./add-model.ts";

it("keeps the form, with a message, when the title is blank", async () => {
  const stage = await Stage.with();
  const model = new AddModel(stage.scope, INBOX);
  model.type({ title: " ", notes: "Worth keeping" });
  model.submit();

  expect(model.state.value).toMatchObject({ notes: "Worth keeping", error: "A task needs a title." });
  expect(stage.device.titles()).toEqual([]);
});

it("makes one task of a draft that outlived its screen", async () => {
  const stage = await Stage.with();
  new AddModel(stage.scope, INBOX).type({ title: "Buy milk" });
  new AddModel(stage.scope, INBOX).submit();

  expect((await stage.nextMessage()).text).toBe("Task added");
  expect(stage.device.titles()).toEqual(["Buy milk"]);
  expect(new AddModel(stage.scope, INBOX).state.value.title).toBe("");
});

it("starts blank when the stashed draft is damaged", async () => {
  const stage = await Stage.with();
  stage.stash.set("draft", { title: 7 });

  expect(new AddModel(stage.scope, INBOX).state.value.title).toBe("");
});
