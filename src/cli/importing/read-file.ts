import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { basename } from "node:path";
import { fail } from "../../domain/result.ts";
import { MAX_IMPORT_BYTES } from "../../formats/limits.ts";
import { readImport, type Reading, type ReadOptions } from "../../formats/read.ts";
import { describeProblem } from "../../formats/words.ts";
import { causeOf } from "../../server/startup-error.ts";
import { CommandError } from "../command-error.ts";
import type { Context } from "../context.ts";

export type ReadFlags = Pick<ReadOptions, "format" | "dateOrder">;

export interface NamedReading extends Reading {
  readonly path: string;
}

const STANDARD_INPUT = "-";

export async function readFile(
  context: Context,
  path: string,
  { format, dateOrder }: ReadFlags,
): Promise<NamedReading> {
  const bytes = await bytesOf(context, path).catch((error: unknown) => {
    throw new CommandError(`Cannot read ${path} (${causeOf(error)}). Nothing was imported.`);
  });
  const name = path === STANDARD_INPUT ? "" : basename(path);
  const reading = bytes
    ? readImport({ name, bytes }, { here: context.here(), format, dateOrder })
    : fail({ code: "tooLarge" } as const);
  if (reading.ok) return { ...reading.value, path };
  const advice =
    reading.error.code === "dateOrder" ? " Choose with --date-order dmy or --date-order mdy." : "";
  throw new CommandError(`${path}: ${describeProblem(reading.error)}${advice} Nothing was imported.`);
}

/** Nothing, past the limit. A pipe does not tell its size, so it is counted as it comes. */
async function bytesOf({ terminal }: Context, path: string): Promise<Uint8Array | undefined> {
  if (path !== STANDARD_INPUT && (await stat(path)).size > MAX_IMPORT_BYTES) return undefined;
  const source: AsyncIterable<Uint8Array> = path === STANDARD_INPUT ? terminal.input : createReadStream(path);
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const part of source) {
    size += part.length;
    if (size > MAX_IMPORT_BYTES) return undefined;
    parts.push(part);
  }
  return Buffer.concat(parts);
}
