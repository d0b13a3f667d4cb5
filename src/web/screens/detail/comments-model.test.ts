import { expect, it } from "vitest";
import { aList, aTask, LONG_AGO } from "../../../testing/builders.ts";
import { Stage } from "../../testing/stage.ts";
import { CommentsModel } from "./comments-model.ts";

it("adds and rewords one's own comment, and offers neither on another's", async () => {
  const stage = await Stage.with(
    aList({ members: { other: "owner", me: "editor" }, names: { other: "Other" } }),
    aTask({ listId: "list" }),
    {
      kind: "comment",
      id: "theirs",
      listId: "list",
      taskId: "task",
      authorId: "other",
      text: "First",
      createdAt: LONG_AGO,
      deletedAt: null,
    },
  );
  const model = new CommentsModel(stage.scope, "task");
  model.submit();
  expect(model.state.value.error).toBe("A comment needs some text.");

  model.type("Secnod");
  model.submit();
  model.reword(model.state.value.comments[1]);
  model.type("Second");
  model.submit();
  await stage.effects.skipAll();
  expect(model.state.value).toMatchObject({
    draft: { text: "" },
    comments: [
      { author: "Other", text: "First", mayReword: false, mayDelete: false },
      { author: "You", text: "Second", mayReword: true, mayDelete: true },
    ],
  });
});
