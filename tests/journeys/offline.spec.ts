import { PLAIN_HOST } from "../../scripts/programs.js";
import { expect, PHONE, test } from "./fixtures.ts";

const ERRANDS = [
  "Réserver le café",
  "去超市买牛奶",
  "Water the plants 🪴",
  "Fix <b>tags</b> on the site",
  "Return library books",
  "Book the dentist",
  "Pay the gas bill",
];
/** Longer than the slowest retry. */
const BY_ITSELF = { timeout: 30_000 };

test("a week's errands outlast a stopped server and a closed browser, and end up on both devices once", async ({
  server,
  open,
}) => {
  let laptop = await (await open({ profile: "laptop" })).setUp(server.link);
  await laptop.list.add(...ERRANDS);
  await laptop.shell.expectSync("Synced");

  const phone = await (await open(PHONE)).signIn();
  await phone.list.expectTitles(ERRANDS);
  await phone.list.tick("Pay the gas bill");
  await expect(laptop.list.checkbox("Pay the gas bill")).toBeChecked();

  await laptop.readyForOffline();
  await server.stop();
  await laptop.closeBrowser();
  laptop = await (await open({ profile: "laptop" })).visit();
  await laptop.list.expectTitles(ERRANDS);

  await laptop.list.add("Added with no server");
  await laptop.list.tick("去超市买牛奶");
  await laptop.list.open("Return library books");
  await laptop.detail.delete();
  await laptop.list.open("Book the dentist");
  await laptop.detail.edit({ title: "Book the dentist for two" });
  await laptop.shell.expectSync("Offline · 4 changes saved here");
  await phone.list.open("Book the dentist");
  await phone.detail.edit({ notes: "Mornings only" });
  await phone.detail.close();
  await phone.shell.expectSync("Offline · 1 change saved here");

  await server.start();
  for (const device of [laptop, phone]) {
    await device.shell.expectSync("Synced", BY_ITSELF);
    await device.list.expectTitles(
      [
        "Réserver le café",
        "Water the plants 🪴",
        "Fix <b>tags</b> on the site",
        "Book the dentist for two",
        "Added with no server",
        "去超市买牛奶",
        "Pay the gas bill",
      ],
      BY_ITSELF,
    );
    await device.list.open("Book the dentist for two");
    await expect(device.detail.shownNotes).toHaveText("Mornings only", BY_ITSELF);
  }
});

test("plain HTTP under another host name works, and says what needs HTTPS", async ({ server, open }) => {
  const url = `http://${PLAIN_HOST}:${server.port}`;
  const app = await (await open({ url })).setUp(server.link.replace(server.url, url));
  expect(await app.page.evaluate(() => [isSecureContext, "locks" in navigator])).toEqual([false, false]);
  await expect(app.shell.navigation).toContainText("Starting offline and installing need HTTPS.");
  const tab = await app.anotherTab();
  await tab.shell.expectSync("Synced");

  await server.stop();
  await app.list.add("From one tab");
  await tab.list.expectTitles(["From one tab"]);
  await tab.list.add("From the other");
  await server.start();
  await app.shell.expectSync("Synced", BY_ITSELF);

  await (await (await open()).signIn()).list.expectTitles(["From one tab", "From the other"]);
});

test("what a newer version stored in the browser is refused and left alone", async ({ app }) => {
  await app.list.add("Keep me");
  await app.shell.expectSync("Synced");
  const databases = () =>
    app.page.evaluate(async () =>
      (await indexedDB.databases()).filter(({ name }) => name.startsWith("tickmark-")),
    );
  const [{ name }] = await databases();
  await app.page.evaluate(
    (name) => new Promise((done) => (indexedDB.open(name, 999).onsuccess = () => done())),
    name,
  );
  await app.page.reload();

  await app.entrance.expectText("saved by a newer Tickmark");
  expect(await databases()).toEqual([{ name, version: 999 }]);
});
