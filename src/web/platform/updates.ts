import { signal, type ReadonlySignal } from "@preact/signals-core";
import { registerSW } from "virtual:pwa-register";

/** Registers the service worker. Once a new version has arrived, the signal holds the way to switch to it. */
export function watchForUpdates(): ReadonlySignal<(() => void) | undefined> {
  const offer = signal<() => void>();
  let isAskedFor = false;
  const reload = (): void => location.reload();
  const activate = registerSW({
    onNeedRefresh() {
      offer.value = () => {
        isAskedFor = true;
        void activate();
      };
    },
    // Another tab may have switched. This one is not reloaded under the person's hands.
    onNeedReload: () => (isAskedFor ? reload() : (offer.value = reload)),
    onRegisteredSW(_url, registration) {
      // An installed app is resumed far more often than it is started, and only a start makes the browser look.
      document.addEventListener("visibilitychange", () => {
        if (!document.hidden) registration?.update().catch(() => undefined);
      });
    },
  });
  return offer;
}
