import { test } from "./fixtures.ts";

test("deleted tasks wait in the trash, to be restored or deleted forever", async ({ app }) => {
  const titles = ["Oil the bike", "Sell the sofa", "Paint the shed"];
  await app.list.add(...titles);
  for (const title of titles) {
    await app.list.open(title);
    await app.detail.delete();
  }
  await app.shell.goTo("Trash");
  await app.trash.expectNames(titles.toReversed());

  await app.trash.restore("Oil the bike");
  await app.shell.expectMessage("Task restored to Inbox");
  await app.trash.deleteForever("Paint the shed");
  await app.trash.expectNames(["Sell the sofa"]);
  await app.trash.empty();
  await app.trash.expectEmpty();

  await app.shell.goTo("Inbox");
  await app.list.expectTitles(["Oil the bike"]);
});
