import type { Device } from "../../client/device.ts";
import type { DeviceLocale } from "../dates/keep-time.ts";

export function deviceLocale(): DeviceLocale {
  return { locale: navigator.language, zone: Intl.DateTimeFormat().resolvedOptions().timeZone };
}

/** The service worker asks an open tab to show the task whose notification was tapped. */
export function followNotifications(open: (path: string) => void, signal: AbortSignal): void {
  if (!("serviceWorker" in navigator)) return;
  const onMessage = ({ data }: MessageEvent<{ type?: string; path?: string } | null>): void => {
    if (data?.type === "open") open(data.path ?? "/");
  };
  navigator.serviceWorker.addEventListener("message", onMessage, { signal });
}

/** Connects a device to what happens to its page. Timers stand still in sleep, so `onWake` has catching up to do. */
export function followPage(device: Device, onWake: () => void, signal: AbortSignal): void {
  addEventListener("focus", onWake, { signal });
  document.addEventListener("visibilitychange", onWake, { signal });
  // Losing the network is a reason to try too: the failure makes the status true at once.
  for (const event of ["online", "offline"]) addEventListener(event, () => device.resume(), { signal });
  document.addEventListener("visibilitychange", () => document.hidden || device.resume(), { signal });

  addEventListener(
    "beforeunload",
    (event) => {
      const { storageFailed, unsaved } = device.replica.state.peek();
      if (storageFailed && unsaved > 0) event.preventDefault();
    },
    { signal },
  );

  // Without this, a browser that is short of space may clear the outbox with the rest. Plain HTTP lacks it.
  if ("storage" in navigator) navigator.storage.persist().catch(() => undefined);
}
