import AxeBuilder from "@axe-core/playwright";
import { DESKTOP, expect, MONDAY, PHONE, test } from "./fixtures.ts";

const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** Checks what is on screen in both themes, and that nothing makes it scroll sideways. */
async function audit(page, name) {
  for (const [colorScheme, axe] of [
    ["light", new AxeBuilder({ page }).withTags(WCAG)],
    // The themes differ only in colour.
    ["dark", new AxeBuilder({ page }).withRules(["color-contrast", "link-in-text-block"])],
  ]) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await axe.setLegacyMode().analyze();
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html.slice(0, 140)} ${node.any[0]?.message ?? ""}`),
    );
    expect.soft(found, `${name}, ${colorScheme}`).toEqual([]);
  }
  const overflowing = await page.evaluate(() =>
    [
      document.documentElement,
      ...document.querySelectorAll("[data-scrolls]:not([data-scrolls=across]), [role=dialog], aside > div"),
    ]
      .filter((element) => element.scrollWidth > element.clientWidth + 1)
      .map((element) => element.outerHTML.slice(0, 100)),
  );
  expect.soft(overflowing, `${name}, sideways`).toEqual([]);
}

/** Walks every screen and dialog. The server is stopped on the way, so what loads on demand must load offline. */
async function walk(app, server, check) {
  const { page, shell, list, detail, dialog, hand, entrance } = app;
  const see = async (name, locator) => (await locator.first().waitFor(), check(page, name));
  const seeDialog = async (name) => {
    await see(name, page.getByRole("dialog").or(page.getByRole("alertdialog")).or(page.getByRole("menu")));
    await hand.keys("Escape");
  };

  await page.goto(server.link);
  await see("set-up", page.getByRole("textbox"));
  await entrance.createAccount();
  await see("an empty list", page.getByTestId("picture"));
  await shell.press("New list");
  await see("a new list", dialog.box);
  await dialog.answer("Home");
  await list.add(
    "Pay the rent before the end of the month today 9:00 p1 @bills",
    "Water the ferns every day p2",
    "Old p3",
    "Done today",
  );
  await list.tick("Done");
  await list.choose("Share");
  await seeDialog("sharing");
  await shell.goTo("Settings");
  await page.getByRole("button", { name: "Thunderbird" }).click();
  await see("settings", page.getByRole("textbox", { name: "Address" }));
  await app.readyForOffline();
  await page.reload();
  await shell.expectSync("Synced");
  await server.stop();

  await shell.goTo("Home");
  await list.open("Old");
  await detail.delete();
  await list.startAdding();
  await list.field.fill("Sweep tomorrow #h");
  await see("quick add", page.getByRole("option"));
  await list.field.fill("");
  await list.stopAdding();
  await list.open("Water the ferns");
  await detail.edit({ notes: "See [the guide](https://example.org) first" });
  await detail.addSubtasks("Fill the can");
  await detail.comment("Not too much");
  await see("a task", detail.shownNotes.getByRole("link"));
  for (const picker of ["Due", "Priority", "Tags", "Reminder"]) {
    await detail.property(picker).click();
    await seeDialog(picker);
  }
  await detail.property("Repeat").click();
  await see("repeats", dialog.box);
  await page.getByRole("menuitem", { name: "Custom" }).click();
  await seeDialog("a custom repeat");
  await detail.property("Reminder").click();
  await dialog.box.getByRole("combobox").click();
  await dialog.enter("10:30");
  await hand.keys("Escape");
  await detail.close();
  await page.clock.fastForward("31:00");
  await see("a reminder", page.getByRole("region", { name: "Reminder" }));
  await page.getByRole("button", { name: "Dismiss" }).click();

  await page.getByRole("button", { name: "List actions" }).click();
  await seeDialog("the list's menu");
  await list.choose("Show as board");
  await hand.keys("ControlOrMeta+a");
  await see("a board with a selection", page.getByRole("group", { name: "Selected tasks" }));
  for (const name of ["Today", "Upcoming", "Calendar", "Statistics", "Trash"]) {
    await shell.goTo(name);
    await see(name, page.getByRole("heading", { name, level: 1 }));
  }
  await page.getByRole("button", { name: "Empty trash" }).click();
  await seeDialog("emptying the trash");
  await app.visit("/search?q=(rent");
  await see("a faulty search", page.getByRole("alert"));
  await shell.sync.click();
  await seeDialog("sync");
  for (const [name, key] of Object.entries({ "the command box": "ControlOrMeta+k", help: "?" })) {
    await hand.keys(key);
    await seeDialog(name);
  }
  await hand.keys("ControlOrMeta+k");
  await dialog.enter("import");
  await dialog.box
    .getByLabel("Choose a file")
    .setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer: Buffer.from("Title,Who\nSow,me\n") });
  await see("an import", dialog.box.getByRole("region", { name: "Report" }));
  await hand.keys("Escape");
  await shell.showNavigation();
  await see("the navigation", shell.navigation);
}

for (const [name, device] of Object.entries({
  "a desktop": DESKTOP,
  "a phone 320 px wide": { ...PHONE, viewport: { width: 320, height: 640 } },
})) {
  test(`every screen and dialog passes axe on ${name}, in both themes, and works offline`, async ({
    open,
    server,
  }) => {
    test.setTimeout(300_000);
    await walk(await open({ ...device, time: MONDAY }), server, audit);
  });
}

test("every screen can be used at 200% zoom", async ({ open, server }) => {
  const zoomed = await open({ viewport: { width: 640, height: 400 }, time: MONDAY });
  await walk(zoomed, server, async (page) =>
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(640),
  );
});
