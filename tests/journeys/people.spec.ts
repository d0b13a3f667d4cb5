import { expect, PHONE, test } from "./fixtures.ts";

test("the administrator invites someone, resets their password and removes them", async ({ app, open }) => {
  await app.shell.goTo("Settings");
  const invitation = await app.settings.invite();
  // As on plain HTTP, where browsers withhold the clipboard.
  await app.page.evaluate(() => delete Navigator.prototype.clipboard);
  await app.settings.press("Copy");
  await app.settings.expectText("People", "Copied");
  const scratch = app.page.getByRole("textbox", { name: "Token label" });
  await scratch.press("ControlOrMeta+V");
  await expect(scratch).toHaveValue(invitation);

  const guest = await open(PHONE);
  await guest.entrance.join(invitation, "guest");
  await guest.shell.expectHeading("Inbox");
  await guest.expectPath("/inbox");

  await app.page.goto(invitation);
  await app.entrance.expectText("This link has been used");
  await app.visit("/settings");
  await guest.entrance.resetPassword(await app.settings.resetPassword("guest"), "a better one");
  await guest.shell.expectSync("Synced");

  await app.settings.press("Remove guest");
  await app.settings.confirm("Remove");
  await app.shell.expectMessage("Removed guest");
  await expect(guest.page.getByText("Your sign-in has ended.")).toBeVisible();
});

test("a device and a token are revoked while they are in use", async ({ app, open, server }) => {
  const userAgent = "Mozilla/5.0 (Android 14; Mobile; rv:140.0) Gecko/140.0 Firefox/140.0";
  const phone = await (await open({ ...PHONE, userAgent })).signIn();
  await app.shell.goTo("Settings");
  await app.settings.expectText("Devices", "This device");
  await app.settings.press("Sign out Firefox on Android");
  await expect(phone.page.getByText("Your sign-in has ended.")).toBeVisible();

  const headers = { authorization: `Bearer ${await app.settings.makeToken("Script")}` };
  const events = await fetch(`${server.url}/api/sync/v1/events`, { headers });
  await app.settings.press("Revoke Script");
  await app.settings.confirm("Revoke");
  expect(await events.text()).toContain("event: pull");

  await app.page.context().setOffline(true);
  await app.settings.expectText("Devices", "You're offline.");
});
