import { deleteDB, openDB, type IDBPDatabase } from "idb";
import { DAY } from "../../domain/clock.ts";
import { Zone } from "../../domain/dates/zone.ts";
import type { Notice } from "../../domain/reminders/notice.ts";
import type { NoticeWords } from "../ports/notifier.ts";

// The page and the service worker share this. It can be lost at no cost but a notification shown again.

const NAME = "tickmark.notices";
const REMEMBER = 7 * DAY;

async function withLog<Value>(work: (db: IDBPDatabase) => Promise<Value>): Promise<Value> {
  const db = await openDB(NAME, 1, {
    upgrade(fresh) {
      fresh.createObjectStore("seen").createIndex("at", "at");
      fresh.createObjectStore("words");
    },
  });
  return work(db).finally(() => db.close());
}

/** Tells whether this is the first that the device hears of a notice. Of two that ask at once, one is told yes. */
export function isFirstSight({ key }: Notice, now: number): Promise<boolean> {
  return withLog(async (db) => {
    const { store, done } = db.transaction("seen", "readwrite");
    const isFirst = (await store.count(key)) === 0;
    await store.put({ at: now }, key);
    for (const old of await store.index("at").getAllKeys(IDBKeyRange.upperBound(now - REMEMBER)))
      await store.delete(old);
    await done;
    return isFirst;
  }).catch(() => true);
}

export function eraseNoticeLog(): Promise<void> {
  return deleteDB(NAME);
}

export function saveWords(words: NoticeWords): Promise<unknown> {
  return withLog((db) => db.put("words", words, "words"));
}

export async function showNotice(registration: ServiceWorkerRegistration, notice: Notice): Promise<void> {
  const words = await withLog((db) => db.get("words", "words") as Promise<NoticeWords | undefined>).catch(
    () => undefined,
  );
  const options = {
    tag: notice.key,
    data: notice,
    icon: "/icon-192.png",
    badge: "/badge.png",
    body: words && bodyOf(notice, words),
    lang: words?.locale,
    actions: words && (["done", "snooze"] as const).map((action) => ({ action, title: words[action] })),
  };
  await registration.showNotification(notice.title, options);
}

function bodyOf({ assignedBy, due }: Notice, words: NoticeWords): string {
  if (assignedBy !== undefined) return words.assigned.replace("{name}", () => assignedBy);
  if (due === null) return "";
  const { day, time } = new Zone(Intl.DateTimeFormat().resolvedOptions().timeZone).wallOf(due);
  const clock =
    time === null
      ? {}
      : ({ hour: "numeric", minute: "2-digit", hourCycle: words.hourCycle === 12 ? "h12" : "h23" } as const);
  const date = new Date(`${day}T${time ?? "00:00"}Z`).toLocaleString(words.locale, {
    weekday: "short",
    day: "numeric",
    month: "short",
    ...clock,
    timeZone: "UTC",
  });
  return words.due.replace("{date}", date);
}
