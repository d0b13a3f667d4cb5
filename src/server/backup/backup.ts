import { mkdir, mkdtemp, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import { instantAt, type Clock } from "../../domain/clock.ts";
import { causeOf, codeOf, StartupError, unwritableFolder } from "../startup-error.ts";
import { MIGRATIONS, type Migration } from "../storage/migrate.ts";
import type { SqlStore } from "../storage/sql-store.ts";
import { openSqlite } from "../storage/sqlite.ts";
import type { News } from "../sync/news.ts";
import {
  batchesInBackup,
  damaged,
  formatOfBackup,
  fromNewerVersion,
  writeBackupFile,
} from "./backup-file.ts";

/** Saves one snapshot, while others go on writing. It replaces an earlier backup, but no other file. */
export async function createBackup(store: SqlStore, file: string): Promise<void> {
  const existing = await stat(file).catch(() => undefined);
  if (existing && !(existing.isFile() && (existing.size === 0 || (await isBackup(file)))))
    throw new StartupError(`${file} is already there and is not a backup: choose another name.`);
  // A mistyped --data opens a new database, whose backup must not take a real one's place.
  if (existing?.size && (await store.read(({ users }) => users.all())).length === 0)
    throw new StartupError(
      `This database has no accounts, so ${file} was not replaced: check --data and --database.`,
    );
  await store.readBulk((bulk) => writeBackupFile(file, MIGRATIONS.length, bulk.batches()));
}

/**
 * Replaces all data with a backup's, in one transaction. What was there is first saved in the data folder, as a
 * backup whose path it gives.
 */
export async function restoreBackup(
  { store, news, clock }: { store: SqlStore; news: News; clock: Clock },
  file: string,
  dataFolder: string,
  migrations: readonly Migration[] = MIGRATIONS,
): Promise<string> {
  const format = await formatOfBackup(file);
  if (format > migrations.length) throw fromNewerVersion(file);
  const kept = join(dataFolder, `before-restore-${instantAt(clock.now()).replaceAll(":", "-")}.backup`);

  await withScratchFile(dataFolder, async (scratch) => {
    // A trial database checks every record against the schema, and migrates an older backup like any other data.
    await loadTrial(await openSqlite(scratch, migrations.slice(0, format)), file);
    const trial = await openSqlite(scratch, migrations);
    await store
      .writeBulk(async (bulk) => {
        await writeBackupFile(kept, migrations.length, bulk.batches());
        await trial.readBulk((checked) => bulk.replaceWith(checked.batches()));
      })
      .finally(() => trial.close());
  });
  news.tellEveryone();
  return kept;
}

async function loadTrial(trial: SqlStore, file: string): Promise<void> {
  try {
    await trial.writeBulk(async (bulk) => {
      for await (const batch of batchesInBackup(file)) await bulk.insert(batch);
    });
  } catch (error) {
    throw /^SQLITE_(CONSTRAINT|ERROR)/.test(codeOf(error) ?? "") ? damaged(file, causeOf(error)) : error;
  } finally {
    await trial.close();
  }
}

async function withScratchFile(dataFolder: string, work: (file: string) => Promise<void>): Promise<void> {
  const folder = await mkdir(dataFolder, { recursive: true, mode: 0o700 })
    .then(() => mkdtemp(join(dataFolder, "restoring-")))
    .catch((error) => {
      throw unwritableFolder(dataFolder, error);
    });
  await work(join(folder, "trial.sqlite")).finally(() => rm(folder, { recursive: true, force: true }));
}

function isBackup(file: string): Promise<boolean> {
  return formatOfBackup(file).then(
    () => true,
    () => false,
  );
}
