import { v7 as uuid } from "uuid";
import { Device } from "../../client/device.ts";
import { HttpRemote } from "../../client/http/http-remote.ts";
import { Http } from "../../client/http/http.ts";
import { Zone } from "../../domain/dates/zone.ts";
import { rowById } from "../../domain/queries/query.ts";
import { answerNotice, type Notice } from "../../domain/reminders/notice.ts";
import { systemClock as clock } from "../../system/clock.ts";
import { databaseOf, IndexedDbStore } from "../platform/indexeddb-store.ts";

/**
 * Does what a notification's button says, as one more tab of this device would: through the outbox, so that it
 * works offline. Tells whether the edit is saved. This is the service worker's composition root.
 */
export async function actOn(notice: Notice, answer: "done" | "snooze"): Promise<boolean> {
  const { userId, taskId } = notice;
  const name = databaseOf(userId);
  // Opening would make the database again after its owner has signed out.
  if (!(await indexedDB.databases()).some((database) => database.name === name)) return false;
  const store = await IndexedDbStore.open(name);
  if (!store.ok) return false;

  const channel = new BroadcastChannel(name);
  const peers = {
    tell: (message: unknown) => channel.postMessage(message),
    listen: () => undefined,
    compete: () => undefined,
  };
  const remote = new HttpRemote(new Http({ baseUrl: location.origin, fetch: fetch.bind(globalThis), clock }));
  const device = new Device({
    userId,
    store: store.value,
    remote,
    peers,
    clock,
    newId: uuid,
    random: Math.random,
  });
  try {
    // The task may be news to this device, or have changed on another.
    await device.sync(AbortSignal.timeout(8000));
    const task = device.replica.observe(rowById("task", taskId)).value;
    const here = { now: clock.now(), zone: new Zone(Intl.DateTimeFormat().resolvedOptions().timeZone) };
    if (
      !task ||
      !device.replica.apply(answerNotice(notice, answer, task, here)).ok ||
      !(await device.replica.reconcile())
    )
      return false;
    await device.sync(AbortSignal.timeout(8000));
    return true;
  } finally {
    store.value.close();
    channel.close();
  }
}
