import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { createServer, request } from "node:http";
import { PASSWORD } from "../robots/entrance.ts";
import { expect, test } from "./fixtures.ts";

const BY_ITSELF = { timeout: 30_000 };
const titlesOnServer = async (open, titles) => (await (await open()).signIn()).list.expectTitles(titles);

test("two tabs edit offline, the one that syncs is closed, and every edit arrives once", async ({
  app,
  open,
  server,
}) => {
  const tab = await app.anotherTab();
  await tab.shell.expectSync("Synced");
  await server.stop();
  await app.list.add("From the first");
  await tab.list.add("From the second");
  for (const each of [app, tab]) {
    await each.list.expectTitles(["From the first", "From the second"]);
    await each.shell.expectSync("Offline · 2 changes saved here");
  }

  // The tab that was opened last holds the lock.
  await tab.page.close();
  await server.start();
  await app.shell.expectSync("Synced", BY_ITSELF);
  await titlesOnServer(open, ["From the first", "From the second"]);
});

test("a sign-in that ends with edits unsent keeps them, and never sends them as someone else", async ({
  app,
  open,
  server,
}) => {
  await server.run(["user", "add", "guest", "--password-stdin"], { input: PASSWORD });
  await server.run(["user", "passwd", "home", "--password-stdin"], { input: PASSWORD });
  await app.list.add("Unsent");
  await app.page.getByRole("alert").getByRole("button", { name: "Sign in" }).click();
  await app.entrance.signIn("guest");
  await app.shell.expectSync("Synced");
  await app.list.expectEmpty("No tasks yet");

  await app.shell.goTo("Settings");
  await app.settings.signOut();
  await app.entrance.signIn();
  await app.shell.expectSync("Synced");
  await titlesOnServer(open, ["Unsent"]);
});

test("a write that the browser's storage refuses is shown, and saved once there is room", async ({
  open,
  server,
}) => {
  const app = await open({ serviceWorkers: "block" });
  const storage = await app.page.context().newCDPSession(app.page);
  await app.visit();
  await storage.send("Storage.overrideQuotaForOrigin", { origin: server.url, quotaSize: 400_000 });
  await app.setUp(server.link);
  // Between them, these are several times the quota.
  const titles = ["One", "Two", "Three", "Four", "Five", "Six", "Seven", "Eight"];
  for (const title of titles) {
    await app.list.field.fill(title);
    // The warning moves the page whenever it comes, so a click could end beside the button.
    await app.page.getByRole("button", { name: "Add notes" }).press("Enter");
    await app.page.getByRole("textbox", { name: "Notes" }).fill(randomBytes(74_000).toString("base64"));
    await app.hand.keys("ControlOrMeta+Enter");
    await expect(app.list.field).toHaveValue("");
  }
  const warning = app.page.getByRole("alert");
  await expect(warning).toContainText("your latest changes are not saved");
  await app.list.expectTitles(titles);

  await storage.send("Storage.overrideQuotaForOrigin", { origin: server.url });
  // The app also tries again by itself, and may have got there first.
  await warning.getByRole("button", { name: "Retry" }).evaluateAll((buttons) => buttons[0]?.click());
  await app.shell.expectSync("Synced");
  await app.page.reload();
  await app.list.expectTitles(titles);
});

test("a new version is offered and not forced, and unsent edits and a draft come through it", async ({
  open,
  server,
}) => {
  // A proxy stands in for an upgrade: it can change the service worker, and hold pushes back.
  const state = { version: 1, takesPushes: false };
  const proxy = createServer((asked, answer) => {
    if (asked.url === "/sw.js") {
      return answer
        .writeHead(200, { "content-type": "text/javascript" })
        .end(`${readFileSync("dist/web/sw.js")}\n// ${state.version}`);
    }
    if (asked.url.endsWith("/push") && !state.takesPushes) return answer.writeHead(503).end();
    const onward = request(
      server.url + asked.url,
      { method: asked.method, headers: asked.headers },
      (reply) => reply.pipe(answer.writeHead(reply.statusCode, reply.headers)),
    );
    return asked.pipe(onward.on("error", () => answer.destroy()));
  });
  await new Promise((resolve) => proxy.listen(0, "127.0.0.1", resolve));
  try {
    const url = `http://127.0.0.1:${proxy.address().port}`;
    const app = await (await open({ url })).setUp(server.link.replace(server.url, url));
    await app.readyForOffline();
    await app.page.reload();
    await app.list.add("Unsent");
    await app.list.field.fill("A draft");
    state.version = 2;
    await app.page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    const update = app.page.getByRole("button", { name: "Update" });
    await expect(update).toBeVisible();
    await expect(app.list.field).toBeFocused();

    await Promise.all([app.page.waitForEvent("load"), update.click()]);
    await expect(app.list.field).toHaveValue("A draft");
    await app.shell.expectSync("Offline · 1 change saved here");
    state.takesPushes = true;
    await app.list.choose("Refresh");
    await app.shell.expectSync("Synced");
    await titlesOnServer(open, ["Unsent"]);
  } finally {
    proxy.close().closeAllConnections();
  }
});
