import { hash } from "node:crypto";

/**
 * Whether an If-Match or If-None-Match header names this version. A weak tag counts: compression, ours or a proxy's,
 * marks a tag as weak on its way out, and the client can only send back what it got.
 */
export function namesVersion(header: string | null | undefined, etag: string | undefined): boolean {
  const tags = header?.split(",").map((tag) => tag.trim().replace(/^W\//, "")) ?? [];
  return etag !== undefined && (tags.includes("*") || tags.includes(etag));
}

/** A strong tag. */
export function etagOf(text: string): string {
  return `"${hash("sha256", text, "base64url").slice(0, 27)}"`;
}
