import type { Context } from "hono";
import { parseAccept } from "hono/utils/accept";
import { promisify } from "node:util";
import { constants, gzip } from "node:zlib";

/** The general middleware lets a reply through untouched if it says that it is shorter than this. */
const LEAST_BYTES_TO_COMPRESS = 1024;

/**
 * Answers with text that is JSON already. The general middleware would pipe it through a stream, which costs
 * more than a short reply does, and at a level that makes a new device wait longer than the bytes it saves.
 */
export async function jsonText(c: Context, text: string): Promise<Response> {
  const bytes = Buffer.byteLength(text);
  const headers = { "Content-Type": "application/json" };
  if (bytes < LEAST_BYTES_TO_COMPRESS || !acceptsGzip(c)) {
    return new Response(text, { headers: { ...headers, "Content-Length": String(bytes) } });
  }
  const packed = await promisify(gzip)(text, { level: constants.Z_BEST_SPEED, chunkSize: 256 * 1024 });
  return new Response(packed, {
    headers: { ...headers, "Content-Encoding": "gzip", Vary: "Accept-Encoding" },
  });
}

function acceptsGzip(c: Context): boolean {
  return parseAccept(c.req.header("accept-encoding") ?? "").some(({ type, q }) => type === "gzip" && q > 0);
}
