import { createHash, randomUUID } from "node:crypto";
import { createReadStream, createWriteStream } from "node:fs";
import { open, rename, rm } from "node:fs/promises";
import { dirname } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGunzip, createGzip } from "node:zlib";
import * as z from "zod/mini";
import { causeOf, StartupError } from "../startup-error.ts";
import type { Batch } from "../storage/bulk.ts";

// A backup is gzipped lines of JSON: a header, batches of records, and the SHA-256 of all the lines before.

const VERSION = 1;

const header = z.object({ tickmarkBackup: z.int(), format: z.int().check(z.minimum(1)) });
const batch = z.object({
  table: z.string(),
  records: z.array(z.record(z.string(), z.union([z.string(), z.number(), z.null()]))).check(z.minLength(1)),
});
const trailer = z.object({ sha256: z.string() });

/** The file appears whole and on disk, or not at all. `format` is that of the database. */
export async function writeBackupFile(
  file: string,
  format: number,
  batches: AsyncIterable<Batch>,
): Promise<void> {
  const partial = `${file}.${randomUUID()}.partial`;
  try {
    const output = createWriteStream(partial, { flags: "wx", mode: 0o600 });
    await pipeline(linesFor(format, batches), createGzip(), output);
    await flush(partial, "r+");
    await rename(partial, file);
    // The new name is on disk only once its folder is. Windows cannot open a folder.
    if (process.platform !== "win32") await flush(dirname(file), "r");
  } catch (error) {
    await rm(partial, { force: true }).catch(() => undefined);
    throw new StartupError(`Cannot write the backup ${file} (${causeOf(error)}).`);
  }
}

/** The format of the database that a backup was made from. It reads only the header. */
export async function formatOfBackup(file: string): Promise<number> {
  for await (const line of linesIn(file)) {
    const { data } = header.safeParse(parseJson(line));
    if (!data) break;
    if (data.tickmarkBackup > VERSION) throw fromNewerVersion(file);
    return data.format;
  }
  throw damaged(file, "it has no header");
}

/** Nothing that it gives can be trusted until it has ended without an error. */
export async function* batchesInBackup(file: string): AsyncIterable<Batch> {
  const hash = createHash("sha256");
  let expected: string | undefined;
  let number = 0;
  for await (const line of linesIn(file)) {
    if (expected !== undefined) throw damaged(file, "it goes on after its checksum");
    const json = parseJson(line);
    expected = trailer.safeParse(json).data?.sha256;
    if (expected !== undefined) continue;
    hash.update(`${line}\n`);
    if (++number === 1) continue;
    const { data } = batch.safeParse(json);
    if (!data) throw damaged(file, `line ${number} cannot be read`);
    yield data;
  }
  if (expected === undefined) throw damaged(file, "it is cut short");
  if (expected !== hash.digest("hex")) throw damaged(file, "its checksum is wrong");
}

export function damaged(file: string, why: string): StartupError {
  return new StartupError(`${file} is damaged or is not a Tickmark backup (${why}), so nothing was changed.`);
}

export function fromNewerVersion(file: string): StartupError {
  return new StartupError(`${file} is from a newer Tickmark, so nothing was changed: upgrade to restore it.`);
}

async function* linesFor(format: number, batches: AsyncIterable<Batch>): AsyncIterable<string> {
  const hash = createHash("sha256");
  const lineFor = (value: object): string => {
    const line = `${JSON.stringify(value)}\n`;
    hash.update(line);
    return line;
  };
  yield lineFor({ tickmarkBackup: VERSION, format });
  for await (const each of batches) yield lineFor(each);
  yield `${JSON.stringify({ sha256: hash.digest("hex") })}\n`;
}

/** Splits at line feeds alone. JSON leaves U+2028 unescaped, and `readline` may split there too. */
async function* linesIn(file: string): AsyncIterable<string> {
  const text = createGunzip().setEncoding("utf8");
  // A failure of either stream reaches the loop below.
  pipeline(createReadStream(file), text).catch(() => undefined);
  let start = "";
  try {
    for await (const chunk of text as AsyncIterable<string>) {
      const lines = chunk.split("\n");
      lines[0] = start + lines[0];
      start = lines.pop() ?? "";
      yield* lines;
    }
  } catch (error) {
    throw error instanceof Error && "syscall" in error
      ? new StartupError(`Cannot read ${file} (${causeOf(error)}).`)
      : damaged(file, causeOf(error));
  }
  if (start !== "") yield start;
}

function parseJson(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

async function flush(path: string, flags: string): Promise<void> {
  const handle = await open(path, flags);
  await handle.sync().finally(() => handle.close());
}
