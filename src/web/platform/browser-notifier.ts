import { signal } from "@preact/signals-core";
import * as z from "zod/mini";
import type { Http } from "../../client/http/http.ts";
import type { Clock } from "../../domain/clock.ts";
import { PUSH_PATHS, pushKeyReply } from "../../protocol/push.ts";
import type { Notifier, NotifierState } from "../ports/notifier.ts";
import type { Stash } from "../ports/stash.ts";
import { isFirstSight, saveWords, showNotice } from "../worker/notice-log.ts";
import { deviceLocale } from "./page-events.ts";

export function browserNotifier(http: Http, stash: Stash, clock: Clock, session: AbortSignal): Notifier {
  const isSupported = "Notification" in globalThis && "serviceWorker" in navigator;
  const isWanted = (): boolean =>
    isSupported && Notification.permission === "granted" && stash.get("notifies") === true;
  const whenOff = (): NotifierState =>
    !isSupported ? "unsupported" : Notification.permission === "denied" ? "blocked" : "off";
  const state = signal<NotifierState>(isWanted() ? "on" : whenOff());

  /** Done at each start too: the browser may have changed its subscription, its zone or its sign-in. */
  async function subscribe(): Promise<boolean> {
    const key = await http.json({ method: "GET", path: PUSH_PATHS.key, signal: session }, pushKeyReply);
    if (!key.ok) return state.peek() === "on";
    const { pushManager } = await navigator.serviceWorker.ready;
    const ask = (): Promise<PushSubscription> =>
      pushManager.subscribe({ userVisibleOnly: true, applicationServerKey: key.value.publicKey });
    // A subscription that was made with another server's key stands in the way of a new one.
    const subscription = await ask().catch(
      async () => (await (await pushManager.getSubscription())?.unsubscribe(), ask()),
    );
    const body = { ...subscription.toJSON(), zone: deviceLocale().zone };
    return (
      await http.json({ method: "POST", path: PUSH_PATHS.subscription, body, signal: session }, z.unknown())
    ).ok;
  }

  async function renew(): Promise<void> {
    const reachesPush = isWanted() && (await subscribe().catch(() => false));
    state.value = !isWanted() ? whenOff() : reachesPush ? "on" : "openOnly";
  }

  void renew();
  return {
    state,
    renew: () => void renew(),
    async turnOn() {
      stash.set("notifies", (await Notification.requestPermission()) === "granted");
      await renew();
    },
    async turnOff() {
      stash.set("notifies", false);
      state.value = whenOff();
      // Either is enough: if the server cannot be told now, the push service tells it later.
      await http.json({ method: "DELETE", path: PUSH_PATHS.subscription, signal: session }, z.unknown());
      await (await (await navigator.serviceWorker.ready).pushManager?.getSubscription())?.unsubscribe();
    },
    setWords: (words) => void (isSupported && saveWords(words).catch(() => undefined)),
    async announce(notice) {
      if (!(await isFirstSight(notice, clock.now()))) return "seenBefore";
      const registration = isWanted() ? await navigator.serviceWorker.getRegistration() : undefined;
      return registration
        ? showNotice(registration, notice).then(
            () => "shown" as const,
            () => "inApp" as const,
          )
        : "inApp";
    },
  };
}
