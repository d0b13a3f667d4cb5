import Sqlite from "better-sqlite3";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, expect, it } from "vitest";
import { localStoreContract } from "../../testing/contracts/local-store.ts";
import { openLocalStore } from "./sqlite-local-store.ts";

const cleanUps = [];
afterEach(() => cleanUps.splice(0).forEach((cleanUp) => cleanUp()));

function scratchFile() {
  const folder = mkdtempSync(join(tmpdir(), "tickmark-test-"));
  cleanUps.push(() => rmSync(folder, { recursive: true }));
  return join(folder, "replica.sqlite");
}

localStoreContract("A SQLite file", async () => {
  const file = scratchFile();
  return async () => {
    const store = openLocalStore(file);
    cleanUps.unshift(() => store.close());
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
