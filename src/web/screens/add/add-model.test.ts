import { signal } from "@preact/signals-core";
import { expect, it } from "vitest";
import { aList } from "../../../testing/builders.ts";
import { Stage } from "../../testing/stage.ts";
import { AddModel } from "./add-model.ts";

const form = (stage, defaults = {}) => new AddModel(stage.scope, "draft", signal(defaults));

it("keeps the form, with a message, when the title is blank", async () => {
  const stage = await Stage.with();
  const model = form(stage);
  model.type({ title: " ", notes: "Worth keeping" });
  model.submit();

  expect(model.state.value).toMatchObject({ notes: "Worth keeping", error: "A task needs a title." });
  expect(stage.device.titles()).toEqual([]);
});

it("makes one task of a draft that outlived its screen, with a match turned back into text", async () => {
  const stage = await Stage.with();
  const before = form(stage);
  before.type({ title: "Finish tomorrow" });
  before.ignore(before.state.value.matches[0]);
  form(stage).submit();

  expect((await stage.nextMessage()).text).toBe("Task added");
  expect(stage.device.titles()).toEqual(["Finish tomorrow"]);
  expect(form(stage).state.value.title).toBe("");
});

it("lets what is typed outrank the page's defaults, and says where the task went", async () => {
  const stage = await Stage.with(aList({ name: "Home" }));
  const model = form(stage, { due: "2026-12-21", tags: ["page"] });
  model.type({ title: "Sweep tomorrow @typed #ho" }, 25);
  model.accept(model.state.value.suggestions.names[0]);
  expect(model.state.value.matches.map(({ meaning }) => meaning)).toEqual(["Tomorrow", "typed", "Home"]);

  model.submit();
  expect((await stage.nextMessage()).text).toBe("Task added to Home");
  expect(stage.device.task(model.lastAdded.value)).toMatchObject({
    title: "Sweep",
    due: "2026-12-22",
    tags: ["page", "typed"],
  });
});

it.each([
  ["a task a line", () => undefined, ["Eggs", "2 lemons", "Flour"]],
  ["one task", (model) => model.joinLines(), ["Eggs 2 lemons Flour"]],
])("makes %s of a pasted list", async (_, choose, titles) => {
  const stage = await Stage.with();
  const model = form(stage);
  model.type({ title: "- [ ] Eggs\r\n\r\n2 lemons\n3. Flour\n" });
  choose(model);
  model.submit();
  await stage.effects.skipAll();

  expect(stage.device.titles()).toEqual(titles);
});

it("starts blank when the stashed draft is damaged", async () => {
  const stage = await Stage.with();
  stage.stash.set("draft", { title: 7 });

  expect(form(stage).state.value.title).toBe("");
});
