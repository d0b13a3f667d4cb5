import { expect, test } from "./fixtures.ts";

test("a list has a colour, sections, a board and an archive, all offline, and it syncs", async ({
  app,
  open,
}) => {
  const { page, shell, list, dialog, hand } = app;
  await app.readyForOffline();
  await page.context().setOffline(true);
  await shell.press("New list");
  await dialog.box.getByRole("radio", { name: "Blue" }).check();
  await dialog.box.getByRole("textbox", { name: "Name" }).fill("Garden");
  await dialog.press("Save");
  await shell.expectHeading("Garden");
  await expect(shell.link("Garden").locator("circle")).toHaveCSS("fill", "rgb(74, 125, 226)");

  for (const name of ["Beds", "Shed"]) {
    await list.choose("New section");
    await dialog.answer(name);
  }
  await list.add("Rake");
  await page.getByRole("button", { name: "Add to Beds" }).click();
  await list.add("Sow", "Weed");
  await list.expectOutline(["Rake", "# Beds", "Sow", "Weed", "# Shed"]);

  await list.choose("Show as board");
  const column = (name) => page.getByRole("region", { name });
  await hand.dragWithMouse(column("Beds").getByRole("link", { name: "Weed" }), column("Shed"));
  await expect(column("Shed").getByRole("link")).toHaveText(["Weed"]);

  await list.choose("Archive list");
  await shell.goTo("All tasks");
  await list.expectTitles([]);
  await shell.undo("List archived");
  await page.context().setOffline(false);
  await shell.expectSync("Synced");

  const other = await (await open()).signIn();
  await other.shell.goTo("Garden");
  await other.list.expectOutline(["Rake", "# Beds", "Sow", "# Shed", "Weed"]);
});

test("the mouse reorders, nests and moves, and subtasks fold away", async ({
  app: { shell, list, dialog, hand },
}) => {
  await shell.press("New list");
  await dialog.answer("Home");
  await shell.goTo("Inbox");
  await list.add("A", "B", "C");
  await hand.dragWithMouse(list.row("C"), list.row("A"), "before");
  await list.expectOutline(["C", "A", "B"]);
  await hand.dragWithMouse(list.row("B"), list.row("C"));
  await list.expectOutline(["C", ">B", "A"]);

  await list.rows.getByRole("button", { name: "Subtasks of C" }).click();
  await list.expectOutline(["C", "A"]);
  await hand.dragWithMouse(list.row("C"), shell.link("Home"));
  await shell.goTo("Home");
  await list.expectOutline(["C", ">B"]);
});

test("a finger reorders, nests, and selects several to move", async ({
  phone: { page, shell, list, dialog, hand },
}) => {
  await shell.press("New list");
  await dialog.answer("Home");
  await shell.goTo("Inbox");
  await list.add("A", "B", "C");
  await hand.dragWithFinger(list.row("A"), list.row("C"), "after");
  await list.expectOutline(["B", "C", "A"]);
  await hand.dragWithFinger(list.row("A"), list.row("B"));
  await list.expectOutline(["B", ">A", "C"]);

  await hand.dragWithFinger(list.row("B"));
  await list.link("C").tap();
  await expect(page.getByRole("group", { name: "Selected tasks" })).toContainText("2 selected");
  await page.getByRole("button", { name: "Move to a list or section" }).tap();
  await dialog.choose("Home");
  await shell.expectMessage("2 tasks moved to Home");
  await list.expectTitles([]);
});

test("the keyboard reorders, nests, selects and acts on several, and sorts", async ({
  app: { list, shell, dialog, hand },
}) => {
  await list.add("Cherry", "Apple", "Banana", "Date");
  await hand.keys("ArrowDown", "j", "Alt+ArrowUp");
  await list.expectOutline(["Apple", "Cherry", "Banana", "Date"]);
  await expect(list.link("Apple")).toBeFocused();
  await hand.keys("j", "]");
  await list.expectOutline(["Apple", ">Cherry", "Banana", "Date"]);
  await hand.keys("[", "j", "Shift+ArrowDown", "p");
  await dialog.answer("1");
  await shell.expectMessage("2 tasks saved");

  await list.choose("By priority");
  await list.expectTitles(["Banana", "Date", "Apple", "Cherry"]);
  await list.choose("By title");
  await list.expectTitles(["Apple", "Banana", "Cherry", "Date"]);
  await hand.keys("Delete");
  await list.expectTitles(["Apple", "Cherry"]);
  await expect(list.link("Cherry")).toBeFocused();
});

test("a tag has its own view, and can be renamed", async ({ app: { shell, list, detail, dialog, hand } }) => {
  await list.add("Ring the bank @phone", "Ring the vet", "Other");
  await list.open("Ring the vet");
  await detail.property("Tags").click();
  await dialog.choose("phone");
  await hand.keys("Escape");
  await shell.goTo("phone");
  await list.choose("Rename tag");
  await dialog.answer("calls");

  await shell.expectHeading("@calls");
  await list.expectTitles(["Ring the bank", "Ring the vet"]);
  await expect(shell.link("phone")).toBeHidden();
});

test("notes are Markdown, with safe links and no raw HTML", async ({ app: { list, detail } }) => {
  await list.add("Trip");
  await list.open("Trip");
  await detail.edit({
    notes: "**Bring** [the map](https://example.org/map) <b>raw</b> [bad](javascript:alert(1))",
  });

  await expect(detail.shownNotes.getByRole("strong")).toHaveText("Bring");
  await expect(detail.shownNotes.getByRole("link")).toHaveText(["the map"]);
  await expect(detail.shownNotes).toContainText("<b>raw</b>");
  await detail.shownNotes.getByRole("strong").click();
  await expect(detail.notes).toBeFocused();
});
