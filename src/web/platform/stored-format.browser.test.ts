import { openDB } from "idb";
import { expect, it, onTestFinished } from "vitest";
import STORES from "../../../tests/fixtures/format-1/browser.json";
import CONTENT from "../../../tests/fixtures/format-1/content.json";
import { Replica } from "../../client/replica/replica.ts";
import { compareText } from "../../domain/values.ts";
import { VirtualClock } from "../../testing/virtual-clock.ts";
import { databaseOf, IndexedDbStore } from "./indexeddb-store.ts";

// The fixture holds each object store's keys and values in format 1. Never edit it, or the layout below:
// if this fails, a migration is missing.

it("opens what a browser stored in format 1", async () => {
  const userId = CONTENT.server.people[0].user.id;
  await IndexedDbStore.erase(`tickmark-${userId}`);
  const old = await openDB(`tickmark-${userId}`, 1, {
    upgrade(db) {
      for (const [name, entries] of Object.entries(STORES)) {
        const store = db.createObjectStore(name, { autoIncrement: name === "journal" });
        for (const [key, value] of entries) store.put(value, key);
      }
    },
  });
  old.close();

  const { value: store } = await IndexedDbStore.open(databaseOf(userId));
  onTestFinished(() => store.close());
  const replica = new Replica({ userId, store, clock: new VirtualClock(), newId: () => "new", onWrite() {} });
  await replica.reconcile();

  const held = replica.observe({ run: (rows) => rows }).peek();
  const rows = Array.from(held.ids(), (id) => held.get(id)).sort((a, b) => compareText(a.id, b.id));
  expect({ head: replica.state.peek().head, rows }).toMatchObject(CONTENT.device);
});
