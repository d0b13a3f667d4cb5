import { pointIn } from "../robots/hand.ts";
import { expect, PHONE, test } from "./fixtures.ts";

test("Chromium finds the app installable; it badges today's count, and drafts what is shared with it offline", async ({
  open,
  server,
}) => {
  const app = await open({ profile: "phone", ...PHONE });
  const { page, list } = app;
  await page.addInitScript(() => (navigator.setAppBadge = async (count) => void (globalThis.badge = count)));
  await app.setUp(server.link);
  await app.readyForOffline();
  const chromium = await page.context().newCDPSession(page);
  expect((await chromium.send("Page.getAppManifest")).errors).toEqual([]);
  expect((await chromium.send("Page.getInstallabilityErrors")).installabilityErrors).toEqual([]);

  await list.add("Sweep today", "Mop today", "Dust tomorrow");
  await expect.poll(() => page.evaluate(() => globalThis.badge)).toBe(2);

  await server.stop();
  await app.visit(
    `/share?${new URLSearchParams({ title: "A good recipe", text: "https://example.org/recipe" })}`,
  );
  await app.expectPath("/inbox/new");
  await expect(list.field).toHaveValue("A good recipe");
  await expect(page.getByRole("textbox", { name: "Notes" })).toHaveValue("https://example.org/recipe");
});

test("a swipe to the right completes, one to the left reschedules, and a short one does nothing", async ({
  phone: { list, dialog, shell, hand },
}) => {
  await list.add("One", "Two");
  async function swipe(title, by) {
    const from = await pointIn(list.row(title));
    await hand.swipe(from, { ...from, x: from.x + by });
  }
  await swipe("Two", 50);
  await swipe("One", 150);
  await shell.expectMessage("Task marked complete");
  await list.expectTitles(["Two", "One"]);
  await expect(list.checkbox("Two")).not.toBeChecked();

  await swipe("Two", -150);
  await dialog.choose("Tomorrow");
  await expect(list.row("Two")).toContainText("Tomorrow");
});
