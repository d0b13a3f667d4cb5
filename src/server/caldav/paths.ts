import type { Id } from "../../domain/model/id.ts";
import { escaped } from "./xml.ts";

export const ROOT = "/dav/";

export type Target =
  | { readonly kind: "root" | "principal" | "home" | "nothing" }
  | { readonly kind: "list"; readonly list: string }
  | { readonly kind: "task"; readonly list: string; readonly name: string };

/** What a path names for one person. Its segments are opaque, and a final slash makes no difference. */
export function targetOf(path: string, userId: Id): Target {
  const [root, area, user, list, name, ...rest] = path.split("/").filter(Boolean).map(decoded);
  if (root !== "dav" || area === undefined) return { kind: "root" };
  if (user !== userId || rest.length > 0) return { kind: "nothing" };
  if (area === "principals" && list === undefined) return { kind: "principal" };
  if (area !== "calendars") return { kind: "nothing" };
  if (list === undefined) return { kind: "home" };
  return name === undefined ? { kind: "list", list } : { kind: "task", list, name };
}

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** An "@" stays, as clients write it: they compare paths as text. The round through UTF-8 mends half a character. */
export function encoded(segment: string): string {
  if (/^[\w.-]*$/.test(segment)) return segment;
  return encodeURIComponent(Buffer.from(segment).toString()).replaceAll("%40", "@");
}

export const principalPath = (userId: Id): string => `${ROOT}principals/${encoded(userId)}/`;
export const homePath = (userId: Id): string => `${ROOT}calendars/${encoded(userId)}/`;
export const href = (path: string): string => `<d:href>${escaped(path)}</d:href>`;
