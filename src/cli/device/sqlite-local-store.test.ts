import Sqlite from "better-sqlite3";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { localStoreContract } from "../../testing/contracts/local-store.ts";
import { scratchFolder } from "../../testing/scratch.ts";
import { openLocalStore } from "./sqlite-local-store.ts";

const scratchFile = () => join(scratchFolder(), "replica.sqlite");

localStoreContract("A SQLite file", async () => {
  const file = scratchFile();
  return async () => {
    const store = openLocalStore(file);
    onTestFinished(() => store.close());
    return store;
  };
});

it("refuses a newer format, and leaves the file untouched", () => {
  const file = scratchFile();
  new Sqlite(file).exec("pragma user_version = 99").close();
  const before = readFileSync(file);

  expect(() => openLocalStore(file)).toThrow(/newer Tickmark \(format 99/);
  expect(readFileSync(file)).toEqual(before);
});

it("names a file that is not a database", () => {
  const file = scratchFile();
  writeFileSync(file, "Not a database, though long enough to be taken for one.");

  expect(() => openLocalStore(file)).toThrow(`Cannot open ${file}: file is not a database.`);
});

it("keeps nothing of work that fails while it has the file alone", async () => {
  const store = openLocalStore(scratchFile());
  onTestFinished(() => store.close());
  const failing = store.alone(async () => {
    await store.append({ type: "dismissed", sequence: 1 });
    throw new Error("Refused");
  });

  await expect(failing).rejects.toThrow("Refused");
  expect(await store.readAfter(0)).toEqual([]);
});
