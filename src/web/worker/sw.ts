import { cleanupOutdatedCaches, createHandlerBoundToURL, precacheAndRoute } from "workbox-precaching";
import { NavigationRoute, registerRoute } from "workbox-routing";
import type { Notice } from "../../domain/reminders/notice.ts";
import { notice } from "../../protocol/push.ts";
import { actOn } from "./act.ts";
import { isFirstSight, showNotice } from "./notice-log.ts";

// The service worker. It holds the app's files, so that the app starts with no network, and it shows reminders.

declare const self: ServiceWorkerGlobalScope;

precacheAndRoute(self.__WB_MANIFEST);
cleanupOutdatedCaches();
registerRoute(
  new NavigationRoute(createHandlerBoundToURL("index.html"), {
    denylist: [/^\/(api|dav|\.well-known|healthz)\b/],
  }),
);

self.addEventListener(
  "install",
  (event: ExtendableEvent & { addRoutes?: (rule: object) => Promise<void> }) => {
    // Where the browser allows, sync does not even wake the worker. A busy worker would hold up its own successor.
    const bypass = event.addRoutes?.({ condition: { urlPattern: "/api/*" }, source: "network" });
    if (bypass) event.waitUntil(bypass.catch(() => undefined));
  },
);

self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

// A new version waits until the person takes it up, or has closed every tab.
self.addEventListener("message", ({ data }) => {
  if ((data as { type?: string } | null)?.type === "SKIP_WAITING") void self.skipWaiting();
});

self.addEventListener("push", (event) => {
  const pushed = notice.safeParse(event.data?.json()).data;
  if (pushed) event.waitUntil(showOnce(pushed));
});

self.addEventListener("notificationclick", (event) => {
  event.notification.close();
  event.waitUntil(answer(notice.parse(event.notification.data), event.action));
});

async function showOnce(pushed: Notice): Promise<void> {
  // Browsers expect each push to end with a notification. Showing one again under its tag does not alert again.
  const isStillShown = (await self.registration.getNotifications({ tag: pushed.key })).length > 0;
  if ((await isFirstSight(pushed, Date.now())) || isStillShown) await showNotice(self.registration, pushed);
}

/** A tap, or a button whose edit could not be saved, opens the task. */
async function answer(tapped: Notice, action: string): Promise<void> {
  if ((action === "done" || action === "snooze") && (await actOn(tapped, action).catch(() => false))) return;
  const path = `/today/tasks/${encodeURIComponent(tapped.taskId)}`;
  const [tab] = await self.clients.matchAll({ type: "window" });
  tab?.postMessage({ type: "open", path });
  await (tab ? tab.focus() : self.clients.openWindow(path));
}
