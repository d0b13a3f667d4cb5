import { STATUS_CODES } from "node:http";
import { stop } from "./failures.ts";
import { href } from "./paths.ts";
import {
  CALDAV,
  child,
  DAV,
  element,
  elementWriter,
  xmlResponse,
  type Name,
  type XmlElement,
} from "./xml.ts";

/** How to write the content of each property of a kind of resource. */
export type Properties<Subject> = ReadonlyMap<Name, (subject: Subject) => string>;

/** The properties that a request names, or else all of them, with or without their values. */
export type Wanted = readonly Name[] | "values" | "names";

/** Of all the names that a request asks for. They are written out again for each resource, known or not. */
const MAX_NAME_CHARACTERS = 10_000;

export function wantedBy(request: XmlElement | undefined): Wanted {
  const names = child(request, `${DAV}prop`)?.children.map(({ name }) => name);
  if (!names) return child(request, `${DAV}propname`) ? "names" : "values";
  if (names.join("").length > MAX_NAME_CHARACTERS)
    stop(400, `The names of the properties can have at most ${MAX_NAME_CHARACTERS} characters in all.`);
  return [...new Set(names)];
}

/** Gives a way to write the response for each resource of a kind. What they share is worked out once. */
export function describer<Subject>(
  properties: Properties<Subject>,
  wanted: Wanted,
): (path: string, subject: Subject) => string {
  const names =
    typeof wanted === "string"
      ? [...properties.keys()].filter((name) => name !== `${CALDAV}calendar-data`)
      : wanted;
  const known = [...properties]
    .filter(([name]) => names.includes(name))
    .map(([name, contentOf]) => ({ write: elementWriter(name), contentOf }));
  const unknown = names.filter((name) => !properties.has(name)).map((name) => element(name));
  const missing = unknown.length > 0 ? propstat(404, unknown.join("")) : "";
  return (path, subject) => {
    let found = "";
    for (const { write, contentOf } of known) found += write(wanted === "names" ? "" : contentOf(subject));
    return response(path, (found || !missing ? propstat(200, found) : "") + missing);
  };
}

const statusOf = (code: number): string => `<d:status>HTTP/1.1 ${code} ${STATUS_CODES[code]}</d:status>`;

export function propstat(status: number, properties: string): string {
  return `<d:propstat><d:prop>${properties}</d:prop>${statusOf(status)}</d:propstat>`;
}

export function response(path: string, content: string): string {
  return `<d:response>${href(path)}${content}</d:response>`;
}

export function statusResponse(path: string, status: number, more = ""): string {
  return response(path, statusOf(status) + more);
}

export function multistatus(parts: readonly string[]): Response {
  return xmlResponse(207, "multistatus", parts);
}
