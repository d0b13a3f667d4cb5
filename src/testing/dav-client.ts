import type { Id } from "../domain/model/id.ts";
import { issueCredential } from "../server/accounts/credentials.ts";
import { createApp } from "../server/app.ts";
import { child, children, DAV, readXml, type XmlElement } from "../server/caldav/xml.ts";
import type { Environment } from "../server/environment.ts";
import { ME } from "./builders.ts";

/** Other prefixes than the server's, so that only the namespaces can match. */
export const NAMESPACES =
  'xmlns="DAV:" xmlns:C="urn:ietf:params:xml:ns:caldav" xmlns:CS="http://calendarserver.org/ns/" xmlns:I="http://apple.com/ns/ical/"';

export interface DavReply {
  readonly status: number;
  readonly headers: Headers;
  readonly text: string;
  /** By href: the status if there is only that, and otherwise the properties with 200, by their local names. */
  readonly found: Record<string, number | Record<string, string>>;
  readonly token: string | undefined;
}

export function vtodo(uid: string, ...lines: string[]): string {
  return [
    "BEGIN:VCALENDAR",
    "VERSION:2.0",
    "BEGIN:VTODO",
    `UID:${uid}`,
    ...lines,
    "END:VTODO",
    "END:VCALENDAR",
    "",
  ].join("\r\n");
}

/** Speaks CalDAV to the whole app, on a server whose zone is UTC. */
export class DavClient {
  private constructor(
    private readonly app: ReturnType<typeof createApp>,
    readonly token: string,
    readonly userId: Id,
  ) {}

  static async of(env: Environment, userId = ME): Promise<DavClient> {
    const app = createApp(env, {
      log: console,
      addressOf: () => "here",
      closing: AbortSignal.abort(),
      timeZone: "UTC",
    });
    return new DavClient(app, await issueCredential(env, userId, "token", "Test"), userId);
  }

  get home(): string {
    return `/dav/calendars/${this.userId}/`;
  }

  async send(
    method: string,
    path: string,
    body?: string,
    headers?: Record<string, string>,
  ): Promise<DavReply> {
    const authorization = `Basic ${btoa(`${this.userId}:${this.token}`)}`;
    const response = await this.app.request(path, { method, body, headers: { authorization, ...headers } });
    const text = await response.text();
    const xml = response.status === 207 ? readXml(text) : undefined;
    if (xml?.ok === false) throw new Error(xml.error);
    const found = Object.fromEntries(children(xml?.value, `${DAV}response`).map(readResponse));
    return {
      status: response.status,
      headers: response.headers,
      text,
      found,
      token: child(xml?.value, `${DAV}sync-token`)?.text,
    };
  }

  propfind(path: string, properties: string, depth = "0"): Promise<DavReply> {
    return this.send("PROPFIND", path, `<propfind ${NAMESPACES}><prop>${properties}</prop></propfind>`, {
      depth,
    });
  }

  proppatch(path: string, properties: string): Promise<DavReply> {
    return this.send(
      "PROPPATCH",
      path,
      `<propertyupdate ${NAMESPACES}><set><prop>${properties}</prop></set></propertyupdate>`,
    );
  }

  query(path: string, tests = ""): Promise<DavReply> {
    const filter = `<C:comp-filter name="VCALENDAR"><C:comp-filter name="VTODO">${tests}</C:comp-filter></C:comp-filter>`;
    return this.#report(path, "C:calendar-query", `<prop><getetag/></prop><C:filter>${filter}</C:filter>`);
  }

  multiget(path: string, hrefs: readonly string[]): Promise<DavReply> {
    const asked = hrefs.map((href) => `<href>${href}</href>`).join("");
    return this.#report(path, "C:calendar-multiget", `<prop><getetag/><C:calendar-data/></prop>${asked}`);
  }

  sync(path: string, token = "", more = ""): Promise<DavReply> {
    const content = `<sync-token>${token}</sync-token><sync-level>1</sync-level>${more}<prop><getetag/><getcontenttype/></prop>`;
    return this.#report(path, "sync-collection", content);
  }

  #report(path: string, name: string, content: string): Promise<DavReply> {
    return this.send("REPORT", path, `<${name} ${NAMESPACES}>${content}</${name}>`, { depth: "1" });
  }
}

const localName = ({ name }: XmlElement): string => name.replace(/^\{.*\}/, "");
const statusIn = (element: XmlElement): number => Number(child(element, `${DAV}status`)?.text.split(" ")[1]);

/** An element's text, or else the words for what it holds: an href, a `name` attribute or an element's name. */
function summary(element: XmlElement): string {
  return (
    element.text ||
    element.children.map((each) => summary(each) || (each.attributes.name ?? localName(each))).join(" ")
  );
}

function readResponse(response: XmlElement): [string, DavReply["found"][string]] {
  const good = children(response, `${DAV}propstat`).filter((propstat) => statusIn(propstat) === 200);
  const properties = good.flatMap((propstat) => child(propstat, `${DAV}prop`)?.children ?? []);
  return [
    child(response, `${DAV}href`)?.text ?? "",
    statusIn(response) || Object.fromEntries(properties.map((each) => [localName(each), summary(each)])),
  ];
}
