import { expect, test } from "./fixtures.ts";

test("the picker offers the usual days, and takes a typed date, a time and a start", async ({
  monday: { shell, list, detail, dialog },
}) => {
  await list.add("Task");
  await list.open("Task");
  await detail.property("Due").click();
  await expect(dialog.options).toHaveText([/^Today/, /^Tomorrow/, /^Next week.*28 Dec/]);
  await dialog.answer("fri 5pm");
  await expect(detail.property("Due")).toContainText("Friday, 17:00");

  await detail.property("Due").click();
  await dialog.choose("Today");
  await expect(detail.property("Due")).toContainText("Today, 17:00");
  await detail.property("Due").click();
  await dialog.box.getByRole("textbox", { name: "Time" }).fill("");
  await dialog.press("Remove time");
  await expect(detail.property("Due")).toHaveText("Due Today");

  await detail.property("Start").click();
  await dialog.press("Wednesday 23 December");
  await shell.goTo("Today");
  await list.expectEmpty("Nothing for today");
});

test("a repeat is edited in words, advances on completion, and can skip", async ({
  monday: { shell, list, detail, dialog },
}) => {
  await list.add("Bins today");
  await list.open("Bins");
  await detail.addSubtasks("Glass");
  await detail.property("Repeat").click();
  await dialog.box.getByRole("menuitem", { name: "Custom" }).click();
  await dialog.box.getByRole("textbox").first().fill("2");
  await expect(dialog.box).toContainText(/Every 2 weeks.*4 Jan/s);
  await dialog.press("Save");

  await detail.panel.getByRole("checkbox", { name: "Glass" }).check();
  await detail.checkbox.click();
  await shell.expectMessage("Task marked complete. Next: 4 Jan 2027");
  await expect(detail.panel.getByRole("checkbox", { name: "Glass" })).not.toBeChecked();
  await detail.press("Skip");
  await expect(detail.property("Due")).toContainText("18 Jan 2027");
});

test("quick add marks what it reads, suggests names, gives a match back, and offers a task a line", async ({
  monday,
}) => {
  const { page, shell, list, dialog, hand } = monday;
  await shell.press("New list");
  await dialog.answer("Home");
  await shell.goTo("All tasks");
  await list.field.pressSequentially("Pay rent every month on the 1st #ho");
  await expect(page.getByRole("option")).toHaveText(["Home"]);
  await hand.keys("Enter", "p", "1");
  await expect(page.locator("mark")).toHaveText(["every month on the 1st", "#Home", "p1"]);
  await hand.keys("Enter");
  await expect(list.row("Pay rent")).toContainText(/1 Jan 2027.*High.*Monthly on the 1st/);

  await list.field.fill("Finish tomorrow");
  await page.getByRole("button", { name: "Tomorrow: turn back into text" }).click();
  await hand.keys("Enter");

  await list.paste("- Eggs\n- Flour today\n");
  await page.getByRole("button", { name: "Add 2 tasks" }).click();
  await list.expectOutline(["# Inbox", "Finish tomorrow", "Eggs", "Flour", "# Home", "Pay rent"]);
});

test("Today rolls over at midnight, and reschedules what is overdue at once", async ({
  monday: { page, shell, list, dialog },
}) => {
  await list.add("Late today", "Also late today 11:00", "Next tomorrow");
  await shell.goTo("Today");
  await list.expectOutline(["Also late", "Late"]);

  await page.clock.fastForward("15:00:00");
  await list.expectOutline(["# Overdue", "Also late", "Late", "# Today", "Next"]);
  await page.getByRole("button", { name: "Reschedule" }).click();
  await dialog.choose("Today");
  await list.expectOutline(["Also late", "Late", "Next"]);
  await expect(list.row("Also late")).toContainText("11:00");
});

test("Upcoming and the calendar move a task to the day that it is dragged to", async ({
  monday: { page, shell, list, hand },
}) => {
  await list.add("Parcel tomorrow");
  await shell.goTo("Upcoming");
  await hand.dragWithMouse(list.row("Parcel"), list.heading("Thursday"));
  await list.expectOutline([
    "# Today",
    "# Tomorrow",
    "# Wednesday",
    "# Thursday",
    "Parcel",
    "# Friday",
    "# Saturday",
    "# Sunday",
  ]);

  await shell.goTo("Calendar");
  const day = (name) => page.getByRole("button", { name });
  await hand.dragWithMouse(page.getByRole("grid").getByText("Parcel"), day("Wednesday 16 December"));
  await day("Wednesday 16 December").click({ position: { x: 10, y: 10 } });
  await list.expectOutline(["# Wednesday 16 December", "Parcel"]);
});

test("a long view draws only the rows in sight", async ({ app: { page, list, hand } }) => {
  await list.paste(Array.from({ length: 2000 }, (_, index) => `Item number ${index}`).join("\n"));
  await hand.keys("Enter");

  await expect(list.link("Item number 1999")).toBeInViewport();
  expect(await list.rows.getByRole("listitem").count()).toBeLessThan(60);
  await list.link("Item number 1999").focus();
  await page.mouse.move(600, 400);
  await page.mouse.wheel(0, -200_000);
  await expect(list.link("Item number 0")).toBeInViewport();
  await expect(list.link("Item number 1999")).toBeFocused();
});
