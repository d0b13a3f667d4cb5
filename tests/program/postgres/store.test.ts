import { describe, expect, it, onTestFinished } from "vitest";
import { MINUTE, SECOND } from "../../../src/domain/clock.ts";
import { checkPassword } from "../../../src/server/accounts/sign-in.ts";
import { addUser, findUser } from "../../../src/server/accounts/users.ts";
import { openEnvironment } from "../../../src/server/server.ts";
import { MIGRATIONS } from "../../../src/server/storage/migrate.ts";
import { PostgresNews } from "../../../src/server/storage/postgres-news.ts";
import { openPostgres } from "../../../src/server/storage/postgres.ts";
import { newsContract, nextWord } from "../../../src/testing/contracts/news.ts";
import { storeContract } from "../../../src/testing/contracts/store.ts";
import { VirtualClock } from "../../../src/testing/virtual-clock.ts";
import { query, throwawayCluster } from "../../support/postgres.ts";

const cluster = throwawayCluster();
const times = (count, work) => Promise.all(Array.from({ length: count }, (_, index) => work(index)));

async function newsAt(url, clock = new VirtualClock(), onError = (error) => expect.unreachable(error)) {
  const news = await PostgresNews.open(url, clock, onError);
  onTestFinished(() => news.close());
  return news;
}

storeContract("PostgreSQL", async () => openPostgres(await cluster.newDatabase()));

newsContract("PostgresNews", async () => {
  const url = await cluster.newDatabase();
  return [await newsAt(url), await newsAt(url)];
});

describe("PostgresNews", () => {
  it("after a lost connection, tells every listener and sends what it could not", async () => {
    const [url, clock] = [await cluster.newDatabase(), new VirtualClock()];
    let onLost;
    const lost = new Promise((resolve) => (onLost = resolve));
    const near = await newsAt(url, clock, onLost);
    await query(
      url,
      "select pg_terminate_backend(pid) from pg_stat_activity where application_name = 'tickmark news' and datname = current_database()",
    );
    expect(await lost).toMatchObject({ code: "57P01" });
    const far = await newsAt(url);
    near.tell(["unsent"]);

    const words = Promise.all([nextWord(near, "anyone"), nextWord(far, "unsent")]);
    await clock.advance(SECOND);
    await words;
  });

  it("tells nobody while its connection holds and nothing happens", async () => {
    const clock = new VirtualClock();
    let told = 0;
    (await newsAt(await cluster.newDatabase(), clock)).listen("anyone", () => told++);
    await clock.advance(2 * MINUTE);

    expect(told).toBe(0);
  });
});

describe("opening a PostgreSQL database", () => {
  const next = [...MIGRATIONS, ["insert into attempts values ('once', 1, 1)"]];

  it("migrates once when several processes start together", async () => {
    const url = await cluster.newDatabase();
    await times(6, async () => (await openPostgres(url, next)).close());

    expect(await query(url, "select version from format")).toEqual([{ version: next.length }]);
  });

  it("refuses a newer version's, untouched", async () => {
    const url = await cluster.newDatabase();
    await (await openPostgres(url, next)).close();

    await expect(openPostgres(url)).rejects.toThrow(/newer Tickmark .* left untouched/);
    expect(await query(url, "select version from format")).toEqual([{ version: next.length }]);
  });

  it("refuses another program's", async () => {
    const url = await cluster.newDatabase();
    await query(url, "create table recipes (name text)");

    await expect(openPostgres(url)).rejects.toThrow("another program's tables");
  });

  it("refuses one that cannot hold every language", async () => {
    const url = await cluster.newDatabase("encoding 'LATIN1' template template0");

    await expect(openPostgres(url)).rejects.toThrow("encoding is LATIN1");
  });
});

describe("transactions side by side", () => {
  const password = "long enough";
  async function environment() {
    const env = await openEnvironment({ dataFolder: "", databaseUrl: await cluster.newDatabase() });
    onTestFinished(() => env.close());
    // With connections ready, the transactions of a test really overlap.
    await times(8, () => env.store.read(({ users }) => users.all()));
    const passwords = { hash: async (text) => text, matches: async (text, hash) => text === hash };
    return { ...env, passwords, clock: new VirtualClock() };
  }

  it("make one administrator of several first accounts", async () => {
    const env = await environment();
    const results = await times(8, (index) => addUser(env, { name: `user ${index}`, password }));

    expect(results.filter(({ value }) => value.isAdmin)).toHaveLength(1);
  });

  it("give a name to only one", async () => {
    const env = await environment();
    const results = await times(8, () => addUser(env, { name: "same", password }));

    expect(results.flatMap(({ error }) => error ?? [])).toEqual(Array(7).fill("nameTaken"));
  });

  it("count every try at signing in", async () => {
    const env = await environment();
    const results = await times(30, () => checkPassword(env, { name: "home", password }, "address"));

    expect(results.filter(({ error }) => error.code === "wrongCredentials")).toHaveLength(5);
  });

  it("keep a reader on its snapshot", async () => {
    const env = await environment();
    const seen = await env.store.read(async ({ users }) => {
      await users.all();
      await addUser(env, { name: "later", password });
      return users.all();
    });

    expect(seen).toEqual([]);
  });

  it("do not report success for work that carried on after a failed statement", async () => {
    const { store } = await environment();
    const work = ({ attempts }) => attempts.save({ key: "k", count: null, lastAt: 1 }).catch(() => undefined);

    await expect(store.write(work)).rejects.toThrow("rolled back");
  });

  it("take NUL in a name or a label", async () => {
    const env = await environment();
    const { value: user } = await addUser(env, { name: "home", password });
    const token = {
      id: "t",
      userId: user.id,
      kind: "token",
      hash: "h",
      label: "a\0b",
      createdAt: 1,
      usedAt: 1,
    };
    await env.store.write(({ credentials }) => credentials.add(token));

    expect(await findUser(env, "ho\0me")).toBeUndefined();
    expect(await env.store.read(({ credentials }) => credentials.byHash("h"))).toMatchObject({
      label: "a\uFFFDb",
    });
  });
});
