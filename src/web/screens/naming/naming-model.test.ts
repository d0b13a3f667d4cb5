import { expect, it } from "vitest";
import { aList } from "../../../testing/builders.ts";
import { Stage } from "../../testing/stage.ts";
import { NamingModel } from "./naming-model.ts";

it("changes only what was typed, so another device's colour stays", async () => {
  const stage = await Stage.with(aList());
  const model = new NamingModel(stage.scope, { name: "list", id: "list" });
  await (
    await stage.anotherDevice()
  ).edit({ name: "editList", args: { id: "list", set: { color: "pink" } } });
  model.type({ name: " Home " });
  model.submit();

  expect((await stage.nextMessage()).text).toBe("List saved");
  expect(stage.scope.catalog.lists.value[1]).toMatchObject({ name: "Home", color: "pink" });
});

it("saves no filter with a blank name or a faulty search", async () => {
  const stage = await Stage.with();
  const model = new NamingModel(stage.scope, { name: "filter", query: "due:today" });
  model.submit();
  expect(model.state.value.error).toBe("It needs a name.");

  model.type({ name: "Soon", query: "(due:today" });
  model.submit();
  expect(stage.scope.catalog.filters.value).toEqual([]);
});
