import { SaxesParser } from "saxes";
import { fail, ok, type Result } from "../../domain/result.ts";

/** An element's name with its namespace, as in `{DAV:}href`. Prefixes mean nothing. */
export type Name = string;

export const DAV = "{DAV:}";
export const CALDAV = "{urn:ietf:params:xml:ns:caldav}";
export const CALENDAR_SERVER = "{http://calendarserver.org/ns/}";
export const APPLE = "{http://apple.com/ns/ical/}";

export interface XmlElement {
  readonly name: Name;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: XmlElement[];
  text: string;
}

const MAX_DEPTH = 20;
const MAX_PARTS = 100_000;
const TOO_MANY = `there can be at most ${MAX_PARTS} elements and attributes.`;
/** A namespace is written once, and is then a part of any number of names. */
const MAX_VALUE_LENGTH = 500;

/** A document type is refused, so no entity can be declared, let alone expanded or fetched. */
export function readXml(text: string): Result<XmlElement, string> {
  const document: XmlElement = { name: "", attributes: {}, children: [], text: "" };
  const open = [document];
  const parser = new SaxesParser({ xmlns: true });
  const addText = (more: string): void => void ((open.at(-1) ?? document).text += more);
  let count = 0;
  parser.on("doctype", () => parser.fail("a DTD is not allowed."));
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("attribute", ({ value }) => {
    if (++count > MAX_PARTS) parser.fail(TOO_MANY);
    if (value.length > MAX_VALUE_LENGTH)
      parser.fail(`an attribute or a namespace can have at most ${MAX_VALUE_LENGTH} characters.`);
  });
  parser.on("closetag", () => open.pop());
  parser.on("opentag", ({ uri, prefix, local, attributes }) => {
    if (open.length > MAX_DEPTH) parser.fail(`elements can be nested at most ${MAX_DEPTH} deep.`);
    if (++count > MAX_PARTS) parser.fail(TOO_MANY);
    // A reply could not name such an element, since no other prefix may stand for that namespace.
    if (prefix === "xml") parser.fail("an element cannot have the prefix xml.");
    const values = Object.fromEntries(Object.values(attributes).map(({ name, value }) => [name, value]));
    const element = { name: `{${uri}}${local}`, attributes: values, children: [], text: "" };
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  try {
    parser.write(text.trimStart()).close();
  } catch (error) {
    return fail((error as Error).message);
  }
  return ok(document.children[0] ?? document);
}

export function child(parent: XmlElement | undefined, name: Name): XmlElement | undefined {
  return parent?.children.find((each) => each.name === name);
}

export function children(parent: XmlElement | undefined, name: Name): XmlElement[] {
  return parent?.children.filter((each) => each.name === name) ?? [];
}

const PREFIXES: Readonly<Record<string, string>> = {
  [DAV]: "d",
  [CALDAV]: "c",
  [CALENDAR_SERVER]: "cs",
  [APPLE]: "a",
};

/** `content` is XML already. */
export function element(name: Name, content = "", attributes = ""): string {
  return elementWriter(name, attributes)(content);
}

/** For writing many elements of one name. */
export function elementWriter(name: Name, attributes = ""): (content: string) => string {
  const end = name.lastIndexOf("}") + 1;
  const prefix = PREFIXES[name.slice(0, end)];
  const tag = prefix ? `${prefix}:${name.slice(end)}` : name.slice(end);
  const namespace = prefix ? "" : ` xmlns="${escaped(name.slice(1, end - 1)).replaceAll('"', "&quot;")}"`;
  const [start, close] = [`<${tag}${namespace}${attributes}`, `</${tag}>`];
  return (content) => (content === "" ? `${start}/>` : `${start}>${content}${close}`);
}

export function xmlResponse(
  status: number,
  root: "error" | "multistatus",
  parts: readonly string[],
): Response {
  const namespaces = Object.entries(PREFIXES).map(
    ([uri, prefix]) => ` xmlns:${prefix}="${uri.slice(1, -1)}"`,
  );
  const head = `<?xml version="1.0" encoding="utf-8"?>\n<d:${root}${namespaces.join("")}>`;
  // Encoding part by part is quicker than joining a long listing first.
  const body = Buffer.concat([head, ...parts, `</d:${root}>`].map((part) => Buffer.from(part)));
  return new Response(body, { status, headers: { "Content-Type": "application/xml; charset=utf-8" } });
}

const ESCAPES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
// eslint-disable-next-line no-control-regex -- These are the characters that XML cannot hold.
const UNSAFE = /[&<>\0-\x08\v\f\x0e-\x1f\uFFFE\uFFFF]/g;

/** A character that XML cannot hold is replaced, since one would make a whole listing unreadable. */
export function escaped(text: string): string {
  return text.replace(UNSAFE, (character) => ESCAPES[character] ?? "\uFFFD");
}
