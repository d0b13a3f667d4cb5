import { quiet, Rig } from "../browser.ts";
import { alternate, ms, timed, times } from "../measure.ts";

/** The plain way to keep tasks in a browser, with no network and no app. */
const writeOneRecordATask = `async (tasks) => {
  const opening = indexedDB.open("bare");
  opening.onupgradeneeded = () => opening.result.createObjectStore("tasks", { keyPath: "id" });
  await new Promise((resolve) => (opening.onsuccess = resolve));
  const start = performance.now();
  const writing = opening.result.transaction("tasks", "readwrite", { durability: "strict" });
  for (const task of tasks) writing.objectStore("tasks").put(task);
  await new Promise((resolve) => (writing.oncomplete = resolve));
  return performance.now() - start;
}`;

export default async function* (folder) {
  const rig = await Rig.with(folder, [100_000]);
  try {
    const json = JSON.stringify(JSON.stringify(rig.accounts[100_000].tasks));
    const { app, bare } = await alternate({
      app: () =>
        rig.inNewBrowser(100_000, async (page) => {
          const { rows, synced, showedProgress = 0 } = await rig.open(page);
          return { rows, synced, showedProgress };
        }),
      bare: () =>
        rig.inNewBrowser(100_000, async (page) => {
          await page.goto(`${rig.server.url}/healthz`);
          return page.evaluate(`(${writeOneRecordATask})(JSON.parse(${json}))`);
        }),
    });
    yield {
      work: "A new device, 100,000 tasks: usable",
      target: "≤ 2 s, with progress shown",
      measured: ms(app.rows),
      holds: app.rows <= 2000 && app.showedProgress === 1,
    };
    yield {
      work: "The same: complete",
      target: "≤ 0.5× a bare IndexedDB loop",
      measured: `${times(app.synced / bare)} (${ms(app.synced)}; ${ms(bare)})`,
      holds: app.synced <= bare / 2,
    };

    const page = await rig.filledBrowser(100_000);
    const state = (kind) => page.locator(`[data-kind=${kind}]`).waitFor({ timeout: 120_000 });
    async function reconnectWith(count) {
      await page.context().setOffline(true);
      await page.evaluate((count) => {
        const field = document.querySelector("main textarea");
        const lines = Array.from({ length: count }, (_, index) => `Unsent errand number ${index}`).join("\n");
        Object.getOwnPropertyDescriptor(HTMLTextAreaElement.prototype, "value").set.call(field, lines);
        field.dispatchEvent(new Event("input", { bubbles: true }));
      }, count);
      await page.getByRole("button", { name: /^Add [\d,]+ tasks/ }).click();
      await state("offline");
      await quiet(page);
      await page.evaluate("marks.longTasks.length = 0");
      const time = await timed(() =>
        page
          .context()
          .setOffline(false)
          .then(() => state("synced")),
      );
      return { time, longest: await page.evaluate("Math.max(0, ...marks.longTasks)") };
    }
    const { few, many } = await alternate({ few: () => reconnectWith(500), many: () => reconnectWith(5000) });
    yield {
      work: "Reconnecting with 5,000 unsent edits",
      target: "≤ 12× the time for 500",
      measured: `${times(many.time / few.time)} (${ms(many.time)}; ${ms(few.time)})`,
      holds: many.time <= 12 * few.time,
    };
    yield {
      work: "The same: the longest task",
      target: "The page stays responsive (≤ 200 ms)",
      measured: many.longest === 0 ? "Under 50 ms" : ms(many.longest),
      holds: many.longest <= 200,
    };
  } finally {
    await rig.close();
  }
}
