import { test as base, expect } from "@playwright/test";
import { chromiumLaunchOptions } from "../../scripts/programs.js";
import { App } from "../robots/app.ts";
import { ServerProcess } from "../support/program.ts";

export { expect };
export const MONDAY = "2026-12-21T10:00:00+01:00";
export const DESKTOP = { viewport: { width: 1280, height: 800 } };
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

export const test = base.extend({
  /** The built server, with no account yet. */
  server: async ({ browserName: _ }, use, info) => {
    const server = await new ServerProcess(info.outputPath("data")).start();
    await use(server);
    await server.stop();
  },

  /**
   * Opens a browser of its own. With `profile` it keeps its storage on disk, and can be closed and reopened.
   * An uncaught error, or anything that the Content-Security-Policy blocks, fails the test.
   */
  open: async ({ browser, playwright, server }, use, info) => {
    const [contexts, faults] = [[], []];
    await use(async ({ profile, url = server.url, time, ...options } = {}) => {
      const settings = {
        ...DESKTOP,
        locale: "en-GB",
        timezoneId: "Europe/Berlin",
        reducedMotion: "reduce",
        ...options,
      };
      const context = profile
        ? await playwright.chromium.launchPersistentContext(info.outputPath(profile), {
            ...chromiumLaunchOptions(),
            ...settings,
          })
        : await browser.newContext(settings);
      contexts.push(context);
      if (time) await context.clock.install({ time });
      context.on("weberror", (error) => faults.push(error.error().stack));
      context.on(
        "console",
        (message) => /Content.Security.Policy/i.test(message.text()) && faults.push(message.text()),
      );
      return new App(await context.newPage(), url);
    });
    if (info.status === info.expectedStatus) await Promise.all(contexts.map((context) => context.close()));
    else
      for (const [index, page] of contexts.flatMap((context) => context.pages()).entries())
        await page.screenshot({ path: info.outputPath(`page-${index}.png`) });
    expect(faults).toEqual([]);
  },

  /** A desktop browser in a new account's Inbox. */
  app: async ({ open, server }, use) => use(await (await open()).setUp(server.link)),

  /** The same, on Monday 21 December 2026 at 10:00, for a journey that names dates. */
  monday: async ({ open, server }, use) => use(await (await open({ time: MONDAY })).setUp(server.link)),

  /** A phone in a new account's Inbox. */
  phone: async ({ open, server }, use) => use(await (await open(PHONE)).setUp(server.link)),
});
