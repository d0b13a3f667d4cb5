import { expect, test } from "./fixtures.ts";

test("only the printed link makes the first account, and only once", async ({ server, open }) => {
  const stranger = await (await open()).visit();
  await stranger.entrance.expectText("it printed a link in its terminal or log");
  await stranger.visit("/setup#guess");
  await stranger.entrance.createAccount();
  await stranger.entrance.expectText("This link is not valid.");

  const owner = await (await open()).setUp(server.link);
  await owner.shell.expectHeading("Inbox");
  await owner.expectPath("/inbox");

  await stranger.page.goto(server.link);
  await stranger.entrance.expectText("Welcome back");
  await stranger.entrance.signIn("home", "a wrong guess");
  await stranger.entrance.expectText("That name and password don't match.");
});

test("signing out warns of unsent edits, then clears the device and its other tabs", async ({ app }) => {
  await app.list.add("Sent");
  await app.shell.expectSync("Synced");
  const tab = await app.anotherTab();
  await tab.list.expectTitles(["Sent"]);
  await app.page.context().setOffline(true);
  await app.list.add("Unsent");

  await app.shell.goTo("Settings");
  await app.settings.signOut();
  const warning = app.page.getByRole("alertdialog");
  await expect(warning).toContainText("1 change on this device has not reached the server.");
  await warning.getByRole("button", { name: "Sign out anyway" }).click();
  await app.entrance.expectText("Can't reach the server");
  await tab.entrance.expectText("Can't reach the server");
  await expect.poll(() => app.page.evaluate(() => indexedDB.databases())).toEqual([]);

  await app.page.context().setOffline(false);
  await app.signIn();
  await app.list.expectTitles(["Sent"]);
});
