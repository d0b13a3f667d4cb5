import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { beforeEach, describe, expect, it, onTestFinished } from "vitest";
import { writeBackupFile } from "../../src/server/backup/backup-file.ts";
import { createBackup, restoreBackup } from "../../src/server/backup/backup.ts";
import { MIGRATIONS } from "../../src/server/storage/migrate.ts";
import { openSqlite } from "../../src/server/storage/sqlite.ts";
import { InProcessNews } from "../../src/server/sync/news.ts";
import { scratchFolder } from "../../src/testing/scratch.ts";
import { VirtualClock } from "../../src/testing/virtual-clock.ts";

const user = (name) => ({ id: name, name, nameKey: name, passwordHash: "", isAdmin: false, createdAt: 1 });
const SAVED = ["saved", "two\u2028lines 水"];

async function serverWith(names, migrations) {
  const folder = scratchFolder();
  const store = await openSqlite(join(folder, "tickmark.sqlite"), migrations);
  onTestFinished(() => store.close());
  await store.write(async ({ users }) => {
    for (const name of names) await users.save(user(name));
  });
  const env = { store, news: new InProcessNews(), clock: new VirtualClock() };
  return {
    ...env,
    folder,
    restore: (from) => restoreBackup(env, from, folder, migrations),
    names: async () => (await store.read(({ users }) => users.all())).map(({ name }) => name),
  };
}

let file, source;
beforeEach(async () => {
  file = join(scratchFolder(), "tasks.backup");
  source = await serverWith(SAVED);
  await createBackup(source.store, file);
});

describe("creating a backup", () => {
  it("makes a file that only its owner can read", () => {
    expect(statSync(file).mode & 0o077).toBe(0);
  });

  it("replaces an earlier backup, but never the database", async () => {
    await createBackup(source.store, file);

    await expect(createBackup(source.store, join(source.folder, "tickmark.sqlite"))).rejects.toThrow(
      "is not a backup",
    );
  });

  it("does not put an empty database in an earlier backup's place", async () => {
    await expect(createBackup((await serverWith([])).store, file)).rejects.toThrow("was not replaced");
  });

  it("leaves the earlier backup, and nothing else, when it fails midway", async () => {
    const before = readFileSync(file);
    async function* failing() {
      yield { table: "users", records: [{ id: "a" }] };
      throw new Error("lost");
    }

    await expect(writeBackupFile(file, 1, failing())).rejects.toThrow("Cannot write the backup");
    expect(readFileSync(file)).toEqual(before);
    expect(readdirSync(join(file, ".."))).toEqual(["tasks.backup"]);
  });
});

describe("restoring a backup", () => {
  it("replaces the data, tells every listener, and can be undone from what it kept", async () => {
    const target = await serverWith(["present"]);
    let told = 0;
    target.news.listen("present", () => told++);

    const kept = await target.restore(file);
    expect([await target.names(), told]).toEqual([SAVED, 1]);

    await target.clock.advance(1);
    await target.restore(kept);
    expect(await target.names()).toEqual(["present"]);
  });

  it("migrates one from an older version", async () => {
    const target = await serverWith([], [...MIGRATIONS, ["update users set name = 'new ' || name"]]);
    await target.restore(file);

    expect(await target.names()).toEqual(SAVED.map((name) => `new ${name}`));
  });

  const edit = (from, to) => (bytes) => gzipSync(String(gunzipSync(bytes)).replace(from, to));
  it.each([
    ["is empty", () => "", "damaged or is not"],
    ["is something else", () => "milk, eggs", "damaged or is not"],
    ["is cut short", (bytes) => bytes.subarray(0, -20), "damaged or is not"],
    ["lacks its last line", edit(/\{"sha256.*\n/, ""), "cut short"],
    ["has more after its last line", edit(/$/, "{}\n"), "after its checksum"],
    ["was changed", edit("saved", "sawed"), "checksum is wrong"],
    ["has a table that the schema lacks", edit("users", "guests"), "no such table"],
    ["is in a newer file format", edit('"tickmarkBackup":1', '"tickmarkBackup":2'), "newer Tickmark"],
    ["holds a newer database", edit(/"format":\d+/, '"format":999'), "newer Tickmark"],
  ])("changes nothing when the file %s", async (_case, spoil, message) => {
    const target = await serverWith(["present"]);
    writeFileSync(file, spoil(readFileSync(file)));

    await expect(target.restore(file)).rejects.toThrow(message);
    expect(await target.names()).toEqual(["present"]);
    expect(readdirSync(target.folder).filter((name) => !name.startsWith("tickmark.sqlite"))).toEqual([]);
  });

  it("changes nothing when the database fails midway", async () => {
    const refuse =
      "create trigger refuse before insert on users when new.id = 'saved' begin select raise(abort, 'no'); end";
    const target = await serverWith(["present"], [...MIGRATIONS, [refuse]]);

    await expect(target.restore(file)).rejects.toMatchObject({ code: "SQLITE_CONSTRAINT_TRIGGER" });
    expect(await target.names()).toEqual(["present"]);
  });

  it("names a file that is not there", async () => {
    await expect(source.restore(`${file}.old`)).rejects.toThrow("(no such file or folder)");
  });
});
