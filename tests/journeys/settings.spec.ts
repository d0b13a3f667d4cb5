import { NAME, PASSWORD } from "../robots/entrance.ts";
import { expect, test } from "./fixtures.ts";

test("preferences and a new password hold on another device", async ({ app, open }) => {
  await app.shell.goTo("Settings");
  await app.settings.expectText("Dates and times", /Monday to Sunday.*31 Jan.*17:30/);
  await app.settings.theme("Dark").check();
  await app.settings.choose("First day of the week", "Sunday");
  await app.settings.choose("Date order", "Month, day, year");
  await app.settings.choose("Time format", "12-hour");

  await app.settings.changePassword("a wrong guess", "a better one");
  await app.settings.expectText("Password", "That is not your current password.");
  await app.settings.changePassword(PASSWORD, "a better one");
  await app.shell.expectMessage("Password changed");
  await app.shell.expectSync("Synced");

  const other = await (await open()).signIn(NAME, "a better one");
  await other.shell.goTo("Settings");
  await expect(other.settings.theme("Dark")).toBeChecked();
  await other.settings.expectText("Dates and times", /Sunday to Saturday.*Jan 31.*5:30\sPM/);
});
