import { createHash } from "node:crypto";

export function fingerprintOf(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("base64url").slice(0, 27);
}

export function etagOf(shown: object): string {
  return `"${fingerprintOf(shown)}"`;
}

/**
 * Whether an If-Match or If-None-Match header names this version. A weak tag counts: compression, ours or a proxy's,
 * marks a tag as weak on its way out, and the client can only send back what it got.
 */
export function names(header: string, shown: object | undefined): boolean {
  if (!shown) return false;
  const tags = header.split(",").map((tag) => tag.trim().replace(/^W\//, ""));
  return tags.includes("*") || tags.includes(etagOf(shown));
}
