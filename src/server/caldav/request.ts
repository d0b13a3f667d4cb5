import type { Here } from "../../domain/dates/zone.ts";
import type { Environment } from "../environment.ts";
import { namesVersion } from "../http/etags.ts";
import type { User } from "../storage/store.ts";
import { stop } from "./failures.ts";
import type { Target } from "./paths.ts";
import type { Printer } from "./printer.ts";
import { CALDAV, readXml, type XmlElement } from "./xml.ts";

export const MAX_RESOURCE_BYTES = 1024 * 1024;

/** A request from someone who is signed in, with all that answering it takes. */
export interface DavRequest<Aim extends Target = Target> {
  readonly env: Environment;
  readonly printer: Printer;
  readonly user: User;
  readonly here: Here;
  readonly target: Aim;
  readonly http: Request;
}

export type ListRequest = DavRequest<Extract<Target, { kind: "list" }>>;
export type TaskRequest = DavRequest<Extract<Target, { kind: "task" }>>;

/** Nothing, for an empty body. */
export async function xmlBody(http: Request): Promise<XmlElement | undefined> {
  const text = await http.text();
  if (text.trim() === "") return undefined;
  const xml = readXml(text);
  return xml.ok ? xml.value : stop(400, `The XML cannot be read: ${xml.error}`);
}

export async function calendarBody(http: Request): Promise<string> {
  const checkSize = (bytes: number): void => {
    if (bytes > MAX_RESOURCE_BYTES) stop(413, "A task can be at most 1 MiB.", `${CALDAV}max-resource-size`);
  };
  checkSize(Number(http.headers.get("content-length")));
  const bytes = Buffer.from(await http.arrayBuffer());
  checkSize(bytes.length);
  // Some clients fold a line in the middle of a character, which must be joined before it can be decoded.
  const joined = bytes.toString("latin1").replace(/\r?\n[ \t](?=[\x80-\xbf])/g, "");
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(Buffer.from(joined, "latin1"));
  } catch {
    stop(403, "The text is not UTF-8.", `${CALDAV}valid-calendar-data`);
  }
}

/** A write with neither condition goes through: Tasks.org sends none. */
export function checkConditions({ headers }: Request, etag: string | undefined): void {
  if (headers.has("if-match") && !namesVersion(headers.get("if-match"), etag))
    stop(412, "It has changed since it was read.");
  if (namesVersion(headers.get("if-none-match"), etag)) stop(412, "It already exists.");
}
