import { openDB } from "idb";
import { describe, expect, it } from "vitest";
import { localStoreContract } from "../../testing/contracts/local-store.ts";
import { peersContract } from "../../testing/contracts/peers.ts";
import { stashContract } from "../testing/stash-contract.ts";
import { browserPeers } from "./browser-peers.ts";
import { browserStash } from "./browser-stash.ts";
import { MIGRATIONS } from "./indexeddb-migrations.ts";
import { IndexedDbStore } from "./indexeddb-store.ts";

const NAME = "test";

async function freshDatabase() {
  await IndexedDbStore.erase(NAME);
  return async (migrations) => (await IndexedDbStore.open(NAME, migrations)).value;
}

localStoreContract("IndexedDB", freshDatabase);

peersContract("Browser tabs", () => {
  const name = crypto.randomUUID();
  return () => browserPeers(name);
});

stashContract("localStorage", () => {
  localStorage.clear();
  return browserStash();
});

describe("opening IndexedDB", () => {
  const record = { type: "dismissed", sequence: 1 };
  const rewrite = (_, upgrade) =>
    upgrade.objectStore("journal").put(JSON.stringify({ ...record, sequence: 2 }), 1);

  it("runs the missing migrations, and closes the older tab's store", async () => {
    const open = await freshDatabase();
    const older = await open();
    await older.append(record);
    const newer = await open([...MIGRATIONS, rewrite]);

    expect(await newer.readAfter(0)).toEqual([{ revision: 1, record: { ...record, sequence: 2 } }]);
    await expect(older.append(record)).rejects.toThrow("closed");
  });

  it("leaves the old format whole when a migration fails", async () => {
    const open = await freshDatabase();
    await (await open()).append(record);
    const failing = () => Promise.reject(new Error("halfway"));

    expect(await IndexedDbStore.open(NAME, [...MIGRATIONS, rewrite, failing])).toEqual({
      ok: false,
      error: "unavailable",
    });
    expect(await (await open()).readAfter(0)).toEqual([{ revision: 1, record }]);
  });

  it("refuses a newer version's data, untouched", async () => {
    const open = await freshDatabase();
    await (await open([...MIGRATIONS, () => undefined])).append(record);

    expect(await IndexedDbStore.open(NAME)).toEqual({ ok: false, error: "newer" });
    const raw = await openDB(NAME);
    expect([raw.version, await raw.getAll("journal")]).toEqual([
      MIGRATIONS.length + 1,
      [JSON.stringify(record)],
    ]);
    raw.close();
  });
});
