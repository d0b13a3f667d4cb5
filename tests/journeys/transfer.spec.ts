import { readFileSync } from "node:fs";
import { expect, test } from "./fixtures.ts";

const SHEET = "Task;Deadline;Who\nSow the beans;01/02/2027;me\nMend the fence;03/04/2027;anyone\n";

async function drop({ page }, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await page.getByRole("main").dispatchEvent("drop", { dataTransfer });
}

test("offline, a dropped file is previewed, mapped, imported once, undone and exported", async ({ app }) => {
  const { page, shell, list, dialog } = app;
  await app.readyForOffline();
  await page.reload();
  await shell.expectSync("Synced");
  await page.context().setOffline(true);

  async function importSheet() {
    await drop(app, "garden.csv", SHEET);
    await dialog.box.getByRole("radio", { name: /^Day first/ }).check();
    await dialog.box.getByRole("combobox", { name: "Who" }).selectOption("Tags");
  }
  await importSheet();
  await expect(dialog.box.getByRole("list", { name: "The first tasks" })).toContainText(
    "Sow the beans 1 Feb",
  );
  await dialog.press("Import 2 tasks");
  await dialog.press("Undo import");
  await shell.goTo("All tasks");
  await list.expectTitles([]);

  await importSheet();
  await dialog.press("Import 2 tasks");
  await expect(dialog.box).toContainText("will be sent when the server is back");
  await dialog.press("Done");
  await expect(list.row("Mend the fence")).toContainText("@anyone");
  await importSheet();
  await expect(dialog.box).toContainText("2 already here");
  await dialog.press("Cancel");

  await shell.goTo("Settings");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Export as iCalendar" }).click(),
  ]);
  expect(readFileSync(await download.path(), "utf8")).toContain("SUMMARY:Sow the beans");
});
