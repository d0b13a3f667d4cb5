import Sqlite from "better-sqlite3";
import { join } from "node:path";
import { beforeEach, describe, expect, it } from "vitest";
import { scratchFolder } from "../../testing/scratch.ts";
import { SqliteConnection } from "./sqlite-connection.ts";
import { openSqlite, SqliteStore } from "./sqlite.ts";

describe("writes that arrive together", () => {
  let store, database, outsider;
  const save = (id, passwordHash = "") =>
    store.write(({ users }) =>
      users.save({ id, name: id, nameKey: id, passwordHash, isAdmin: false, createdAt: 1 }),
    );
  const committed = () => outsider.prepare("select id from users order by id").pluck().all();
  const outcomesOf = async (...writes) =>
    (await Promise.allSettled(writes)).map(({ reason }) => reason?.code ?? reason?.message ?? "done");

  beforeEach(async () => {
    const file = join(scratchFolder(), "tickmark.sqlite");
    await (await openSqlite(file)).close();
    [database, outsider] = [new Sqlite(file), new Sqlite(file)];
    store = new SqliteStore(new SqliteConnection(database), database);
    return () => store.close().then(() => outsider.close());
  });

  it("share a commit, and none is acknowledged before it", async () => {
    const seen = await Promise.all([
      save("a").then(committed),
      store.write(async () => committed()),
      save("b"),
    ]);

    expect(seen).toEqual([["a", "b"], [], undefined]);
  });

  it("leave out all of the one that fails, and nothing of the others", async () => {
    const [first, failing, last] = [
      save("a"),
      store.write(async ({ users }) => {
        await users.remove("a");
        throw new Error("changed my mind");
      }),
      save("b"),
    ];

    expect(await outcomesOf(first, failing, last)).toEqual(["done", "changed my mind", "done"]);
    expect(committed()).toEqual(["a", "b"]);
  });

  it("are acknowledged only if they are there, when the disk fills up", async () => {
    database.pragma(`max_page_count = ${database.pragma("page_count", { simple: true })}`);
    const outcomes = await outcomesOf(save("a"), save("b", "x".repeat(100_000)), save("c"));

    expect(outcomes[1]).toBe("SQLITE_FULL");
    expect(committed()).toEqual(["a", "b", "c"].filter((_, index) => outcomes[index] === "done"));
  });

  it("all fail when the commit does", async () => {
    const dangling = store.write(async ({ devices }) => {
      database.pragma("defer_foreign_keys = ON");
      await devices.advance({ userId: "nobody", deviceId: "phone" }, { sequence: 1, at: "" }, []);
    });

    expect(await outcomesOf(dangling, save("a"))).toEqual(Array(2).fill("SQLITE_CONSTRAINT_FOREIGNKEY"));
    expect(committed()).toEqual([]);
  });

  it("are finished before the store closes", async () => {
    await Promise.all([save("a"), store.close()]);

    expect(committed()).toEqual(["a"]);
  });
});
