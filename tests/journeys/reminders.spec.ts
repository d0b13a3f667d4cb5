import { issueSetupCode } from "../../src/server/accounts/setup.ts";
import { webPush } from "../../src/server/reminders/web-push.ts";
import { listen, openEnvironment } from "../../src/server/server.ts";
import { PushInbox } from "../../src/testing/push-inbox.ts";
import { expect, test } from "./fixtures.ts";

const MINUTE = 60_000;

test("a reminder set in one browser is pushed on time, shown by another's service worker, and Done completes the task", async ({
  open,
}, info) => {
  // The built program pushes only to public addresses, so this server runs here, with an outlet to the test's own
  // push service, and a clock that can be put forward.
  const inbox = new PushInbox();
  const { subscription, outlet } = await inbox.start();
  const real = await openEnvironment({ dataFolder: info.outputPath("own-data") });
  let ahead = 0;
  const env = { ...real, clock: { ...real.clock, now: () => Date.now() + ahead } };
  const service = webPush(env.clock, undefined, outlet);
  const sentAt = [];
  const pushService = {
    ...service,
    send: (...args) => (sentAt.push(env.clock.now()), service.send(...args)),
  };
  const server = await listen(env, {
    host: "127.0.0.1",
    port: 0,
    webRoot: "dist/web",
    log: console,
    pushService,
  });
  const url = `http://127.0.0.1:${server.port}`;

  try {
    const laptop = await (await open({ url })).setUp(`${url}/setup#${await issueSetupCode(env)}`);
    const phone = await open({ url, profile: "phone", permissions: ["notifications"] });
    // Chromium can subscribe only at its maker's service. Everything after this one call is real.
    await phone.page.addInitScript(
      (made) => (PushManager.prototype.subscribe = async () => ({ toJSON: () => made })),
      subscription,
    );
    await phone.signIn();
    await phone.shell.goTo("Settings");
    await phone.page.getByRole("button", { name: "Turn on" }).click();
    await expect(phone.page.getByText("On, also while the app is closed.")).toBeVisible();
    const [worker] = phone.page.context().serviceWorkers();
    const devtools = await phone.page.context().newCDPSession(phone.page);
    const registered = new Promise((resolve) =>
      devtools.on(
        "ServiceWorker.workerRegistrationUpdated",
        ({ registrations }) => registrations[0] && resolve(registrations[0]),
      ),
    );
    await devtools.send("ServiceWorker.enable");
    await phone.page.goto("about:blank");

    const due = Math.ceil(Date.now() / MINUTE) * MINUTE + 60 * MINUTE;
    await laptop.list.add("Take the cake out");
    await laptop.list.open("Take the cake out");
    await laptop.detail.property("Due").click();
    await laptop.dialog.answer(new Date(due).toISOString());
    await laptop.detail.property("Reminder").click();
    await laptop.dialog.choose("10 minutes before");
    await laptop.hand.keys("Escape");
    await laptop.shell.expectSync("Synced");

    ahead = due - 10 * MINUTE - 3000 - Date.now();
    await expect.poll(() => inbox.received.length, { timeout: 30_000 }).toBe(1);
    expect(sentAt[0]).toBeGreaterThanOrEqual(due - 10 * MINUTE);
    const [{ message }] = inbox.received;
    expect(JSON.parse(message)).toMatchObject({ title: "Take the cake out" });

    const { registrationId } = await registered;
    for (let copies = 0; copies < 2; copies++)
      await devtools.send("ServiceWorker.deliverPushMessage", { origin: url, registrationId, data: message });
    const shown = () =>
      worker.evaluate(async () =>
        (await self.registration.getNotifications()).map(({ title, actions }) => [
          title,
          ...actions.map((each) => each.title),
        ]),
      );
    await expect.poll(shown).toEqual([["Take the cake out", "Done", "Snooze"]]);

    await worker.evaluate(async () => {
      const [notification] = await self.registration.getNotifications();
      // Only the browser's own events can be waited on, so this one has that part taken out.
      self.dispatchEvent(
        Object.assign(new NotificationEvent("notificationclick", { notification, action: "done" }), {
          waitUntil() {},
        }),
      );
    });
    await expect(laptop.detail.checkbox).toBeChecked();
    await expect.poll(shown).toEqual([]);
  } finally {
    await server.close();
    await real.close();
    inbox.stop();
  }
});

test("an open app shows a reminder offline, and again after a snooze, but not after a reload", async ({
  monday: app,
  server,
}) => {
  const { page, list, detail, dialog, hand, shell } = app;
  await app.readyForOffline();
  await server.stop();
  await list.add("Ring the vet");
  await list.open("Ring the vet");
  await detail.property("Reminder").click();
  await dialog.enter("10:30");
  await hand.keys("Escape");

  const reminder = page.getByRole("region", { name: "Reminder" });
  await page.clock.fastForward("31:00");
  await reminder.getByRole("button", { name: "Snooze" }).click();
  await expect(reminder).toBeHidden();
  await page.clock.fastForward("11:00");
  await expect(reminder).toContainText("Ring the vet");

  await page.reload();
  await shell.expectSync(/^Offline/);
  await expect(reminder).toBeHidden();
});
