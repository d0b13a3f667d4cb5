import { cleanupOutdatedCaches, createHandlerBoundToURL, precacheAndRoute } from "workbox-precaching";
import { NavigationRoute, registerRoute } from "workbox-routing";

// The service worker. It holds the app's files, so that the app starts with no network. It never holds tasks.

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
