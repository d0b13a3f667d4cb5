import { DESKTOP, expect, PHONE, test } from "./fixtures.ts";

const PULLS = "**/api/sync/v1/pull";

test.describe("the list", () => {
  test("has three filters, each with its own empty text and picture", async ({ app: { list } }) => {
    const pictures = [await list.expectEmpty("No tasks yet")];
    await list.show("Active");
    pictures.push(await list.expectEmpty("Nothing left to do"));
    await list.show("Completed");
    pictures.push(await list.expectEmpty("Nothing completed yet"));
    expect(new Set(pictures).size).toBe(3);

    await list.show("All");
    await list.add("Done", "Open");
    await list.tick("Done");
    await list.expectTitles(["Open", "Done"]);
    await expect(list.link("Done")).toHaveCSS("text-decoration-line", "line-through");
    await expect(list.link("Open")).toHaveCSS("text-decoration-line", "none");
    await list.show("Active");
    await list.expectTitles(["Open"]);
    await list.show("Completed");
    await list.expectTitles(["Done"]);
  });

  test("shows no empty text while it is loading", async ({ app, open }) => {
    await app.list.add("On its way");
    const other = await (await open()).visit();
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await other.page.route(PULLS, (route) => released.then(() => route.continue()));
    await other.entrance.signIn();
    await other.shell.expectHeading("Inbox");
    await other.shell.expectSync("Connecting");
    await expect(other.page.getByTestId("picture")).toHaveCount(0);

    release();
    await other.list.expectTitles(["On its way"]);
  });

  test("clears completed tasks from its menu", async ({ app: { list, shell } }) => {
    await list.add("One", "Two", "Three");
    await list.tick("One");
    await list.tick("Three");
    await list.choose("Clear completed");
    await list.expectTitles(["Two"]);

    await shell.undo("2 completed tasks cleared");
    await list.expectTitles(["Two", "Three", "One"]);
  });

  for (const [how, device, refresh] of [
    ["from its menu", DESKTOP, ({ list }) => list.choose("Refresh")],
    ["when pulled down", PHONE, ({ hand }) => hand.swipe({ x: 200, y: 400 }, { x: 200, y: 600 })],
  ]) {
    test(`refreshes ${how}`, async ({ app, open }) => {
      const deaf = await open({ ...device, serviceWorkers: "block" });
      await deaf.page.route("**/api/sync/v1/events", () => undefined);
      await deaf.signIn();
      await app.list.add("New");
      await app.shell.expectSync("Synced");
      await deaf.list.expectTitles([]);

      await refresh(deaf);
      await deaf.list.expectTitles(["New"]);
    });
  }

  test("offers Retry when a refresh fails", async ({ app: { list, shell }, server }) => {
    await server.stop();
    await list.choose("Refresh");
    await shell.expectMessage("Can't reach the server.");

    await server.start();
    await shell.retry();
    await shell.expectSync("Synced");
  });
});

test.describe("adding and editing", () => {
  test("takes a trimmed title and optional notes, and keeps a blank one in the form", async ({
    app: { page, list, detail },
  }) => {
    await list.field.fill("   ");
    await list.field.press("Enter");
    await expect(page.getByRole("alert")).toHaveText("A task needs a title.");
    await expect(list.field).toBeFocused();

    await list.addWithNotes("  Buy milk  ", "Oat\nTwo litres");
    await list.open("Buy milk");
    await expect(detail.title).toHaveValue("Buy milk");
    await expect(detail.shownNotes).toHaveText("Oat Two litres");
  });

  test("adds nothing on the Enter that picks an input method's candidate", async ({ app: { list } }) => {
    await list.field.fill("牛奶");
    await list.field.dispatchEvent("keydown", { key: "Enter", isComposing: true });
    await list.field.dispatchEvent("keydown", { key: "Enter", keyCode: 229 });
    await expect(list.field).toHaveValue("牛奶");
    await list.expectTitles([]);
  });

  test("keeps the id and the completed state, and stays open on a blank title", async ({ app }) => {
    const { page, list, detail } = app;
    await list.add("Old");
    await list.tick("Old");
    await list.open("Old");
    const path = new URL(page.url()).pathname;

    await detail.edit({ title: " " });
    await expect(detail.error).toHaveText("A task needs a title.");
    await app.expectPath(`${path}/edit`);

    await detail.title.fill("New");
    await detail.title.press("Enter");
    await app.expectPath(path);
    await list.expectTitles(["New"]);
    await expect(list.checkbox("New")).toBeChecked();
  });
});

test("each action is confirmed once, and can be undone", async ({ app: { page, list, detail, shell } }) => {
  await list.add("Mistake");
  await shell.undo("Task added");
  await list.add("Task");
  await list.expectTitles(["Task"]);
  await list.open("Task");

  await detail.edit({ title: "Renamed", notes: "Noted" });
  await shell.undo("Task saved");
  await expect(detail.title).toHaveValue("Task");
  await expect(detail.notes).toHaveValue("");

  await detail.checkbox.check();
  await shell.undo("Task marked complete");
  await expect(detail.checkbox).not.toBeChecked();

  await detail.checkbox.check();
  await detail.checkbox.uncheck();
  await shell.undo("Task marked active");
  await expect(detail.checkbox).toBeChecked();

  await detail.delete();
  await list.expectTitles([]);
  await expect(detail.panel).toBeHidden();
  await shell.undo("Task deleted");
  await list.expectTitles(["Task"]);

  await shell.expectSync("Synced");
  await page.reload();
  await list.expectTitles(["Task"]);
  await expect(shell.message).toBeEmpty();
});

test("an unknown id gets Task not found", async ({ app }) => {
  await app.visit("/tasks/no-such-id");
  await expect(app.detail.panel.getByRole("heading")).toHaveText("Task not found");
});

test("statistics give counts and percentages, and a failure looks different from no tasks", async ({
  app,
  open,
}) => {
  await app.shell.goTo("Statistics");
  const emptyPicture = await app.list.expectEmpty("Nothing to count yet");
  await app.shell.goTo("Inbox");
  await app.list.add("One", "Two", "Three");
  await app.list.tick("Two");
  await app.shell.goTo("Statistics");
  await app.statistics.expectFigure("Active", "2 66.7%");
  await app.statistics.expectFigure("Completed", "1 33.3%");

  const other = await (await open({ serviceWorkers: "block" })).visit("/statistics");
  await other.page.route(PULLS, (route) => route.fulfill({ status: 500 }));
  await other.entrance.signIn();
  expect(await other.list.expectEmpty("Couldn't load your tasks")).not.toBe(emptyPicture);
  await expect(other.page.getByRole("alert").getByRole("button", { name: "Retry" })).toBeVisible();
});

test.describe("navigation", () => {
  test("Back goes edit, detail, list, however many tasks were opened", async ({ app }) => {
    const { page, list, detail } = app;
    await list.add("One", "Two");
    await list.open("One");
    await detail.title.click();
    await list.open("Two");
    await expect(detail.title).toHaveValue("Two");
    await detail.title.fill("Two, edited");
    await app.expectPath(/\/inbox\/tasks\/[\w-]+\/edit$/);

    await page.goBack();
    await app.expectPath(/\/inbox\/tasks\/[\w-]+$/);
    await list.expectTitles(["One", "Two, edited"]);
    await page.goBack();
    await app.expectPath("/inbox");
    await expect(detail.panel).toBeHidden();
  });

  test("on a phone the sidebar is a drawer, and a task is a page of its own", async ({ phone }) => {
    const { page, shell, list, detail } = phone;
    await expect(shell.navigation).toBeHidden();
    await shell.goTo("Statistics");
    await phone.expectPath("/statistics");
    await expect(shell.navigation).toBeHidden();

    await page.goBack();
    await list.add("Task");
    await list.open("Task");
    await expect(list.rows).toBeHidden();
    await detail.close();
    await list.expectTitles(["Task"]);
  });
});

test.describe("rotation, reload and a change from another device", () => {
  async function disturb(phone, other, check) {
    const disturbances = [
      () => phone.page.setViewportSize({ width: 844, height: 390 }),
      () => phone.page.setViewportSize(PHONE.viewport),
      async () => {
        await Promise.all([phone.page.waitForResponse(PULLS), other.list.add("From elsewhere")]);
      },
      () => phone.page.reload(),
    ];
    for (const happen of disturbances) {
      await happen();
      await check();
    }
  }

  test("spare the filter and a half-typed task, which is then saved once", async ({ phone, open }) => {
    const other = await (await open()).signIn();
    await phone.list.show("Active");
    await phone.list.startAdding();
    await phone.list.field.fill("Half a tho");
    await disturb(phone, other, () => expect(phone.list.field).toHaveValue("Half a tho"));

    await phone.list.field.press("End");
    await phone.list.field.pressSequentially("ught");
    await phone.list.field.press("Enter");
    await other.list.expectTitles(["From elsewhere", "Half a thought"]);
    await phone.page.reload();
    await expect(phone.list.field).toHaveValue("");
    await phone.list.stopAdding();
    await expect(phone.list.filter("Active")).toBeChecked();
    await phone.list.expectTitles(["From elsewhere", "Half a thought"]);
  });

  test("spare the open task and a half-typed edit", async ({ phone, open }) => {
    const other = await (await open()).signIn();
    await phone.list.add("Task");
    await phone.list.open("Task");
    await phone.detail.press("Edit");
    await phone.detail.notes.fill("Half a note");
    await disturb(phone, other, () => expect(phone.detail.notes).toHaveValue("Half a note"));

    await phone.detail.press("Save");
    await other.list.open("Task");
    await expect(other.detail.shownNotes).toHaveText("Half a note");
    await other.list.expectTitles(["Task", "From elsewhere"]);
  });
});
