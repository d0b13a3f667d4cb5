import { signal as signalOf } from "@preact/signals-core";
import { createRoot } from "react-dom/client";
import { v7 as uuid } from "uuid";
import { Device } from "../client/device.ts";
import { httpAccounts } from "../client/http/http-accounts.ts";
import { HttpRemote } from "../client/http/http-remote.ts";
import { Http } from "../client/http/http.ts";
import { ok } from "../domain/result.ts";
import { systemClock as clock } from "../system/clock.ts";
import { App } from "./app.tsx";
import type { DialogRequest } from "./navigation/dialogs.ts";
import { HOME, parseRoute } from "./navigation/route.ts";
import { browserNotifier } from "./platform/browser-notifier.ts";
import { browserPeers } from "./platform/browser-peers.ts";
import { browserRouter } from "./platform/browser-router.ts";
import { browserStash } from "./platform/browser-stash.ts";
import { databaseOf, IndexedDbStore } from "./platform/indexeddb-store.ts";
import { listenToKeys } from "./platform/keyboard.ts";
import { loadLanguage } from "./platform/language.ts";
import { deviceLocale, followNotifications, followPage } from "./platform/page-events.ts";
import { watchForUpdates } from "./platform/updates.ts";
import { stashUnder } from "./ports/stash.ts";
import { createScope } from "./scope/create-scope.ts";
import type { Effect, Scope } from "./scope/scope.ts";
import { warmUp } from "./scope/warm-up.ts";
import { draftShared } from "./screens/add/shared-draft.ts";
import { EntranceModel, type Sessions } from "./screens/entrance/entrance-model.ts";
import { linkAt } from "./screens/entrance/links.ts";
import { MessagesModel } from "./screens/messages/messages-model.ts";
import "./ui/base.css";
import { holdStillWhileDragging } from "./ui/drag.ts";
import { eraseNoticeLog } from "./worker/notice-log.ts";

// The web app's composition root: the one file that chooses real adapters.

const stash = stashUnder(browserStash(), "tickmark/");
// Not a top-level await: a language's file imports from this one's bundle, and each would wait for the other.
void loadLanguage(stash).then(start);

function start({ text, language }: Awaited<ReturnType<typeof loadLanguage>>): void {
  const http = new Http({ baseUrl: location.origin, fetch: fetch.bind(globalThis), clock });
  const accounts = httpAccounts(http);
  const messages = new MessagesModel(clock);
  const newId = (): string => uuid();
  /** Made on first use, because it rewrites the address, and a one-time link must survive a reload. */
  let router: ReturnType<typeof browserRouter> | undefined;

  const sessions: Sessions<Scope> = {
    async open(account, signal) {
      const userId = account.id;
      const name = databaseOf(userId);
      const store = await IndexedDbStore.open(name);
      if (!store.ok) return store;
      signal.addEventListener("abort", () => store.value.close());

      const remote = new HttpRemote(http);
      const device = new Device({
        userId,
        store: store.value,
        remote,
        peers: browserPeers(name),
        clock,
        newId,
        random: Math.random,
      });
      device.start(signal);

      const own = stashUnder(stash, `${userId}/`);
      const shared = location.pathname === "/share" && new URLSearchParams(location.search);
      const { route, go } = (router ??= browserRouter());
      if (shared) {
        draftShared(own, shared);
        go({ page: HOME, layer: { name: "add" } });
      }
      const dialog = signalOf<DialogRequest>();
      function emit(effect: Effect): void {
        if (effect.type === "message") messages.show(effect);
        else if (effect.type === "dialog") dialog.value = effect.dialog;
        else go(effect.route);
      }
      const notifier = browserNotifier(http, own, clock, signal);
      const { scope, wake } = createScope({
        notifier,
        language,
        device,
        accounts,
        account,
        route,
        dialog,
        stash: own,
        clock,
        newId,
        text,
        signal,
        emit,
        deviceLocale,
      });
      followPage(device, wake, signal);
      followNotifications((path) => go(parseRoute(path)), signal);
      listenToKeys(scope.commands, signal);
      holdStillWhileDragging(signal);
      warmUp(scope);
      return ok(scope);
    },
    resume({ device, notifier }) {
      device.resume();
      notifier.renew();
    },
    async erase({ id }) {
      messages.dismiss();
      router?.go({ page: { name: "inbox" } });
      await Promise.all([IndexedDbStore.erase(databaseOf(id)), eraseNoticeLog()]);
      stash.removeAll(`${id}/`);
    },
  };

  const entrance = new EntranceModel({
    accounts,
    sessions,
    stash,
    text,
    link: linkAt(location),
    signal: new AbortController().signal,
  });
  void entrance.start();

  // Pasting a newer link changes only what follows the "#", which loads nothing by itself.
  addEventListener("hashchange", () => linkAt(location) && location.reload());

  const root = document.getElementById("app");
  if (root)
    createRoot(root).render(
      <App text={text} entrance={entrance} messages={messages} update={watchForUpdates()} />,
    );
}
