import Sqlite from "better-sqlite3";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { SECOND } from "../../domain/clock.ts";
import { newsContract } from "../../testing/contracts/news.ts";
import { scratchFolder } from "../../testing/scratch.ts";
import { settled, VirtualClock } from "../../testing/virtual-clock.ts";
import { DATA_TABLES } from "./bulk.ts";
import { SqliteNews } from "./sqlite-news.ts";
import { openSqlite } from "./sqlite.ts";

async function shared() {
  const file = join(scratchFolder(), "tickmark.sqlite");
  const store = await openSqlite(file);
  const other = new Sqlite(file);
  const clock = new VirtualClock();
  onTestFinished(() => store.close().then(() => void other.close()));
  return { store, other, clock, news: new SqliteNews(store, clock) };
}
const attempt = { key: "own", count: 1, lastAt: 1 };

newsContract("SqliteNews", async () => {
  const { news } = await shared();
  return [news, news];
});

describe("a SQLite file that another process has open", () => {
  it("brings news of the other's writes, and not of its own", async () => {
    const { store, other, clock, news } = await shared();
    let told = 0;
    news.listen("anyone", () => told++);

    await store.write(({ attempts }) => attempts.save(attempt));
    await clock.advance(SECOND);
    expect(told).toBe(0);

    other.exec("delete from attempts");
    await clock.advance(SECOND);
    expect(told).toBe(1);
  });

  it("answers reads while a write waits for the other's to end", async () => {
    const { store, other } = await shared();
    const read = () => store.read(({ attempts }) => attempts.get("own"));
    other.exec("begin immediate");
    const write = store.write(({ attempts }) => attempts.save(attempt));
    await settled();
    expect(await read()).toBeUndefined();

    other.exec("commit");
    await write;
    expect(await read()).toEqual(attempt);
  });
});

it("lists every table for backups, each after those that it refers to", async () => {
  const { other } = await shared();
  const listed = DATA_TABLES.map((name) => name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`));
  const tables = other.prepare("select name from sqlite_schema where type = 'table'").pluck().all();
  expect([...listed, "format"].sort()).toEqual(tables.sort());

  for (const [index, name] of listed.entries())
    for (const { table } of other.pragma(`foreign_key_list(${name})`))
      expect(listed.slice(0, index)).toContain(table);
});
