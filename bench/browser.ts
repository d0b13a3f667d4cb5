import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright";
import { chromiumLaunchOptions } from "../scripts/programs.js";
import { openEnvironment } from "../src/server/server.ts";
import { ServerProcess } from "../tests/support/program.ts";
import { generateAccount, PASSWORD } from "./account.ts";
import { PlainChromium } from "./plain-chromium.ts";

/** Runs in every page: it notes when rows first show, when all are there and synced, and every long task. */
const WATCHER = `
  globalThis.marks = { longTasks: [] };
  new PerformanceObserver((list) => marks.longTasks.push(...list.getEntries().map((task) => task.duration))).observe({ type: "longtask" });
  const watcher = new MutationObserver(() => {
    if (!marks.rows && document.querySelector("[data-task], [data-testid=picture]")) {
      [marks.rows, marks.drawn] = [-1, performance.now()];
      requestAnimationFrame(() => setTimeout(() => (marks.rows = performance.now())));
    }
    const state = document.querySelector("[data-kind]")?.dataset.kind;
    if (state === "receiving") marks.showedProgress = 1;
    if (state === "synced") marks.synced ??= performance.now();
    if (marks.rows && marks.synced) watcher.disconnect();
  });
  watcher.observe(document, { childList: true, subtree: true, attributeFilter: ["data-kind"] });
`;

/** The built server, with an account of each size, and browsers to open them in. */
export class Rig {
  accounts = {};
  #contexts = [];

  static async with(folder, sizes) {
    const rig = Object.assign(new Rig(), { folder, server: new ServerProcess(join(folder, "data")) });
    const env = await openEnvironment({ dataFolder: rig.server.data });
    for (const size of sizes) rig.accounts[size] = await generateAccount(env, `account${size}`, size);
    await env.close();
    await rig.server.start();
    return rig;
  }

  /** Does the work in a browser that is signed in, and has not opened the app yet. */
  async inNewBrowser(size, work) {
    const setup = { cookies: await this.#signIn(size), initScript: WATCHER };
    const page = await PlainChromium.launch(this.#newProfile(), setup);
    return work(page).finally(() => page.close());
  }

  /** Loads the app, waits until it is synced, and gives what the watcher saw. */
  async open(page, path = "/inbox") {
    await page.goto(this.server.url + path);
    const done = `new Promise((resolve, reject) => {
      const looking = setInterval(() => {
        if (marks.rows > 0 && marks.synced) resolve(marks);
        else if (performance.now() > 120_000) reject(new Error("The app did not open."));
        else return;
        clearInterval(looking);
      }, 250);
    })`;
    return page.evaluate(done);
  }

  /** A browser that holds the whole account on its disk, and the app in its cache. */
  async filledBrowser(size) {
    const context = await chromium.launchPersistentContext(this.#newProfile(), {
      ...chromiumLaunchOptions(),
      viewport: { width: 1280, height: 800 },
      timezoneId: "Europe/Berlin",
    });
    this.#contexts.push(context);
    await context.addInitScript(WATCHER);
    await context.addCookies(await this.#signIn(size));
    const [page] = context.pages();
    await this.open(page);
    await page.evaluate("navigator.serviceWorker.ready.then(() => undefined)");
    await quiet(page);
    return page;
  }

  async close() {
    for (const context of this.#contexts) await context.close();
    await this.server.stop();
  }

  #newProfile() {
    return mkdtempSync(join(this.folder, "profile-"));
  }

  /** Gives the cookies. */
  async #signIn(size) {
    const { url } = this.server;
    const body = JSON.stringify({ name: this.accounts[size].name, password: PASSWORD });
    const { headers } = await fetch(`${url}/api/session`, { method: "POST", body });
    return headers.getSetCookie().map((cookie) => {
      const [name, value] = cookie.split(/[=;]/);
      return { name, value, url };
    });
  }
}

/** Waits until the page has had nothing to do for several idle periods running. */
export function quiet(page) {
  return page.evaluate(`(async () => {
    for (let calm = 0; calm < 5; ) calm = (await new Promise((resolve) => requestIdleCallback(resolve))).timeRemaining() > 10 ? calm + 1 : 0;
  })()`);
}
