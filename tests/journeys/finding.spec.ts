import { expect, test } from "./fixtures.ts";

test("search finds as you type, names a mistake's place, and is saved as a filter", async ({
  app: { page, shell, list, dialog, hand },
}) => {
  await list.add("Réserver le café p1", "Cafeteria menu", "去超市买牛奶");
  await hand.keys("Escape", "/");
  await expect(page.getByRole("searchbox")).toBeFocused();
  await page.keyboard.type("CAFE");
  await list.expectTitles(["Réserver le café", "Cafeteria menu"]);
  await page.keyboard.type(" priority:urgent");
  await expect(page.getByRole("alert")).toContainText(/A priority is high.*at character \d+/);

  await page.getByRole("searchbox").fill("priority:high or 超市");
  await page.reload();
  await page.getByRole("button", { name: "Save as filter" }).click();
  await dialog.answer("Pressing");
  await expect(shell.link("Pressing")).toHaveAttribute("aria-current", "page");
  await list.expectTitles(["Réserver le café", "去超市买牛奶"]);
});

test("Ctrl-K finds tasks, lists and commands, and ? lists the keys", async ({
  app: { shell, list, detail, dialog, hand },
}) => {
  await list.add("Renew the passport");
  await hand.keys("ControlOrMeta+k");
  await dialog.enter("new list");
  await expect(dialog.box.getByRole("heading")).toHaveText("New list");
  await dialog.answer("Travel");

  await hand.keys("ControlOrMeta+k");
  await dialog.answer("passport");
  await expect(detail.title).toHaveValue("Renew the passport");
  await hand.keys("ControlOrMeta+k");
  await dialog.answer("trav");
  await shell.expectHeading("Travel");

  await hand.keys("g", "t");
  await shell.expectHeading("Today");
  await hand.keys("?");
  await expect(dialog.box).toContainText("Set the due dateD");
});

test("undo and redo go several steps, after a sync, past another device's edit, and history brings a value back", async ({
  app,
  open,
}) => {
  const { shell, list, detail, dialog, hand } = app;
  await list.add("First");
  await list.open("First");
  await detail.edit({ title: "Second" });
  await hand.keys("p");
  await dialog.answer("high");
  await shell.expectSync("Synced");
  const other = await (await open()).signIn();
  await other.list.open("Second");
  await other.detail.edit({ notes: "Theirs" });
  await expect(detail.shownNotes).toHaveText("Theirs");

  await hand.keys("ControlOrMeta+z", "ControlOrMeta+z");
  await expect(other.detail.title).toHaveValue("First");
  await expect(other.detail.property("Priority")).toContainText("None");
  await expect(other.detail.shownNotes).toHaveText("Theirs");

  await hand.keys("ControlOrMeta+Shift+z");
  await expect(other.detail.activity).toContainText("Renamed from “First”");
  await other.detail.activity.getByRole("button", { name: "Bring back" }).first().click();
  await expect(detail.title).toHaveValue("First");
});
