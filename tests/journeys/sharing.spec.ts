import { PASSWORD } from "../robots/entrance.ts";
import { expect, test } from "./fixtures.ts";

async function shareWithGuest({ app, open, server }, role) {
  await server.run(["user", "add", "guest", "--password-stdin"], { input: PASSWORD });
  const guest = await (await open()).signIn("guest");
  await app.shell.press("New list");
  await app.dialog.answer("Flat");
  await app.list.add("Buy paint");
  await app.list.choose("Share");
  await app.dialog.press(`Add guest as ${role}`);
  await app.dialog.press("Close");
  await guest.shell.goTo("Flat");
  return guest;
}

test("a shared list is live for both: assignee, comments, history, handover and leaving", async ({
  app,
  open,
  server,
}) => {
  const guest = await shareWithGuest({ app, open, server }, "Editor");
  await app.list.open("Buy paint");
  await app.detail.property("Assignee").click();
  await app.dialog.choose("guest");
  await guest.shell.goTo("Assigned to me");
  await guest.list.open("Buy paint");
  await guest.detail.comment("Which colour?");
  await guest.detail.edit({ title: "Buy white paint" });

  await expect(app.detail.panel.getByRole("article")).toContainText(/guest.*Which colour\?/);
  await expect(app.detail.activity.getByRole("listitem").first()).toContainText(
    /Renamed from “Buy paint”.*guest/,
  );

  await app.list.choose("Share");
  await app.dialog.box.getByRole("combobox", { name: "Role of guest" }).selectOption("Owner");
  await app.page.getByRole("button", { name: "Hand over" }).click();
  await app.dialog.press("Leave list");
  await app.page.getByRole("button", { name: "Leave", exact: true }).click();
  await expect(app.shell.link("Flat")).toBeHidden();
  await guest.shell.goTo("Flat");
  await guest.list.choose("Share");
  await expect(guest.dialog.box.getByRole("list", { name: "Members" })).toHaveText("YouOwner");
});

test("a viewer cannot edit, and an edit made after losing access is kept under Could not be saved", async ({
  app,
  open,
  server,
}) => {
  const guest = await shareWithGuest({ app, open, server }, "Viewer");
  await expect(guest.list.checkbox("Buy paint")).toBeDisabled();
  await expect(guest.list.field).toBeHidden();

  await app.list.choose("Share");
  await app.dialog.box.getByRole("combobox", { name: "Role of guest" }).selectOption("Editor");
  await expect(guest.list.field).toBeVisible();
  await guest.page.context().setOffline(true);
  await guest.list.open("Buy paint");
  await guest.detail.edit({ notes: "Two tins of eggshell" });
  await app.dialog.press("Remove guest");
  await app.shell.expectSync("Synced");
  await guest.page.context().setOffline(false);

  await guest.page.getByRole("button", { name: "Review" }).click();
  const refused = guest.page.getByRole("region", { name: "Could not be saved" });
  await expect(refused).toContainText(/Buy paint.*Two tins of eggshell.*no longer shared/);
  await guest.dialog.press("Dismiss");
  await guest.dialog.press("Close");
  await guest.shell.expectSync("Synced");
  await expect(guest.shell.link("Flat")).toBeHidden();
});
