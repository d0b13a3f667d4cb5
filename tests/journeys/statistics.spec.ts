import { test } from "./fixtures.ts";

test("a tick shows in the streak, and in the table behind each chart", async ({ app }) => {
  await app.list.add("Oil the bike", "Sell the sofa", "Paint the shed");
  await app.list.tick("Oil the bike");
  await app.shell.goTo("Statistics");

  await app.statistics.expectFigure("Streak", "1 day");
  await app.statistics.expectRow("Completed by day", "Today", ["1"]);
  await app.statistics.expectRow("Completed by week", "This week", ["1"]);
  await app.statistics.expectRow("By list", "Inbox", ["2", "1"]);
});
