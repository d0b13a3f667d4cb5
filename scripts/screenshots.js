// Takes the pictures in docs/images from `tickmark demo`.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright";
import { chromiumLaunchOptions, findChromium } from "./programs.js";

const pathTo = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const WIDE = { viewport: { width: 1280, height: 950 } };
const PHONE = { viewport: { width: 390, height: 844 }, deviceScaleFactor: 2, isMobile: true, hasTouch: true };

const SHOTS = [
  [
    "today",
    WIDE,
    async (page) => {
      await page.getByRole("link", { name: "Draft the quarterly review" }).click();
      await page.getByRole("region", { name: "Activity" }).waitFor();
      await page.getByRole("textbox", { name: "Add task" }).fill("Pay rent every month on the 1st #Home p1");
    },
  ],
  [
    "board",
    WIDE,
    async (page) => {
      await goTo(page, "Work");
      await page.getByRole("radio", { name: "Active" }).check();
      await page.getByRole("button", { name: "List actions" }).click();
      await page.getByRole("menuitem", { name: "Show as board" }).click();
      await page.getByRole("menu").waitFor({ state: "detached" });
    },
  ],
  [
    "calendar",
    WIDE,
    async (page) => {
      await goTo(page, "Calendar");
      await page.getByRole("grid").waitFor();
    },
  ],
  ["phone", { ...PHONE, colorScheme: "dark" }, async () => undefined],
];

function goTo(page, name) {
  return page.getByRole("navigation", { name: "Main" }).getByRole("link", { name }).click();
}

/** A zone where it is now between nine and ten, so that the day's tasks are still ahead. */
function morningZone() {
  const hoursBehind = ((new Date().getUTCHours() - 9 + 35) % 24) - 11;
  return `Etc/GMT${hoursBehind < 0 ? "" : "+"}${hoursBehind}`;
}

if (!findChromium()) {
  console.error("Chromium was not found: install it, or set TICKMARK_CHROMIUM.");
  process.exit(1);
}

const timezoneId = morningZone();
const demo = spawn(process.execPath, [pathTo("dist/cli/main.js"), "demo", "--port", "0", "--json"], {
  env: { ...process.env, TZ: timezoneId },
  stdio: ["ignore", "pipe", "inherit"],
});
let browser;
try {
  const [line] = await once(createInterface(demo.stdout), "line");
  browser = await chromium.launch(chromiumLaunchOptions());
  for (const [name, device, arrange] of SHOTS) {
    const page = await browser.newPage({ ...device, timezoneId, locale: "en-GB", serviceWorkers: "block" });
    await page.goto(JSON.parse(line).signInUrl);
    await page.getByRole("link", { name: "Return library books" }).waitFor();
    await arrange(page);
    await page.mouse.move(0, 0);
    await page.screenshot({ path: pathTo(`docs/images/${name}.png`), animations: "disabled" });
    await page.close();
  }
} finally {
  await browser?.close();
  demo.kill();
}
