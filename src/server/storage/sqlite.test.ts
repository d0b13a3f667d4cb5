import Sqlite from "better-sqlite3";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { storeContract } from "../../testing/contracts/store.ts";
import { scratchFolder } from "../../testing/scratch.ts";
import { MIGRATIONS } from "./migrate.ts";
import { openSqlite } from "./sqlite.ts";

const newFile = () => join(scratchFolder(), "tickmark.sqlite");

storeContract("SQLite", () => openSqlite(newFile()));

describe("opening a SQLite file", () => {
  const user = { id: "me", name: "me", nameKey: "me", passwordHash: "", isAdmin: true, createdAt: 1 };
  const next = [...MIGRATIONS, ["update users set name = 'migrated ' || name"]];

  async function fileWithUser(migrations) {
    const file = newFile();
    const store = await openSqlite(file, migrations);
    await store.write(({ users }) => users.save(user));
    await store.close();
    return file;
  }

  async function namesIn(file, migrations) {
    const store = await openSqlite(file, migrations);
    const users = await store.read((tables) => tables.users.all());
    await store.close();
    return users.map(({ name }) => name);
  }

  it("makes one that only its owner can read", async () => {
    expect(statSync(await fileWithUser()).mode & 0o077).toBe(0);
  });

  it("runs each missing migration once", async () => {
    const file = await fileWithUser();
    await namesIn(file, next);

    expect(await namesIn(file, next)).toEqual(["migrated me"]);
  });

  it("leaves the old format whole when a migration fails", async () => {
    const file = await fileWithUser();
    await expect(openSqlite(file, [...next, ["not sql"]])).rejects.toThrow("syntax error");

    expect(await namesIn(file)).toEqual(["me"]);
  });

  it("refuses a newer version's, untouched", async () => {
    const file = await fileWithUser(next);
    const bytes = readFileSync(file);

    await expect(openSqlite(file)).rejects.toThrow(/newer Tickmark .* left untouched/);
    expect(readFileSync(file).equals(bytes)).toBe(true);
  });

  it("refuses another program's, untouched", async () => {
    const file = newFile();
    new Sqlite(file).exec("create table recipes (name text)").close();
    const bytes = readFileSync(file);

    await expect(openSqlite(file)).rejects.toThrow("another program's tables");
    expect(readFileSync(file).equals(bytes)).toBe(true);
  });

  it("names a file that is not a database", async () => {
    const file = newFile();
    writeFileSync(file, "shopping list ".repeat(100));

    await expect(openSqlite(file)).rejects.toThrow(`Cannot open ${file}: file is not a database.`);
  });
});
