import { mayEdit } from "../../domain/model/list.ts";
import type { User } from "../storage/store.ts";
import { hexOf } from "./colors.ts";
import type { Calendar } from "./home.ts";
import { describer, type Properties, type Wanted } from "./multistatus.ts";
import { encoded, homePath, href, principalPath } from "./paths.ts";
import { MAX_RESOURCE_BYTES } from "./request.ts";
import { CALENDAR_TYPE, type TaskResource } from "./resources.ts";
import { latestToken } from "./sync-token.ts";
import { APPLE, CALDAV, CALENDAR_SERVER, DAV, element, escaped, type Name } from "./xml.ts";

type Fixed = [Name, string][];

const COLLECTION = element(`${DAV}collection`);
const REPORTS = [`${CALDAV}calendar-query`, `${CALDAV}calendar-multiget`, `${DAV}sync-collection`];

const fixed = (values: Fixed): Properties<unknown> => new Map(values.map(([name, xml]) => [name, () => xml]));

/** Clients begin discovery from whatever address they were given, so every resource says who is asking. */
const principalOf = (user: User): Fixed => [[`${DAV}current-user-principal`, href(principalPath(user.id))]];

function privileges(names: readonly string[]): Fixed {
  const granted = ["read", "read-current-user-privilege-set", ...names];
  const xml = granted.map((name) => element(`${DAV}privilege`, element(`${DAV}${name}`)));
  return [[`${DAV}current-user-privilege-set`, xml.join("")]];
}

function privilegesIn({ list }: Calendar, user: User): Fixed {
  if (!mayEdit(list, user.id)) return privileges([]);
  const ofOwner = list.members[user.id] === "owner" ? ["write", "write-properties"] : [];
  return privileges(["write-content", "bind", "unbind", ...ofOwner]);
}

export function describeAccount(
  kind: "root" | "principal" | "home",
  path: string,
  user: User,
  wanted: Wanted,
): string {
  const principal = href(principalPath(user.id));
  const own: Record<typeof kind, Fixed> = {
    root: [],
    principal: [
      [`${DAV}principal-URL`, principal],
      [`${CALDAV}calendar-user-address-set`, principal],
    ],
    home: [[`${DAV}owner`, principal]],
  };
  const properties = fixed([
    ...principalOf(user),
    ...privileges(kind === "home" ? ["bind", "unbind"] : []),
    [`${DAV}resourcetype`, COLLECTION + (kind === "principal" ? element(`${DAV}principal`) : "")],
    [`${DAV}displayname`, kind === "root" ? "Tickmark" : escaped(user.name)],
    [`${DAV}supported-report-set`, ""],
    [`${CALDAV}calendar-home-set`, href(homePath(user.id))],
    ...own[kind],
  ]);
  return describer(properties, wanted)(path, undefined);
}

export function describeCalendar(calendar: Calendar, user: User, wanted: Wanted): string {
  const { list, space, position, path } = calendar;
  const reports = REPORTS.map((name) =>
    element(`${DAV}supported-report`, element(`${DAV}report`, element(name))),
  );
  const properties = fixed([
    [`${APPLE}calendar-order`, String(position)],
    ...Object.entries(list.caldav?.properties ?? {}).map(([name, text]): Fixed[number] => [
      name,
      escaped(text),
    ]),
    ...principalOf(user),
    ...privilegesIn(calendar, user),
    [`${DAV}resourcetype`, COLLECTION + element(`${CALDAV}calendar`)],
    [`${DAV}displayname`, escaped(list.name)],
    // The collection is in this person's home, and clients that follow its owner must find a principal they can read.
    [`${DAV}owner`, href(principalPath(user.id))],
    [`${DAV}supported-report-set`, reports.join("")],
    [`${DAV}sync-token`, latestToken(space)],
    [`${CALENDAR_SERVER}getctag`, latestToken(space)],
    [`${CALDAV}supported-calendar-component-set`, element(`${CALDAV}comp`, "", ' name="VTODO"')],
    [
      `${CALDAV}supported-calendar-data`,
      element(`${CALDAV}calendar-data`, "", ' content-type="text/calendar" version="2.0"'),
    ],
    [`${CALDAV}max-resource-size`, String(MAX_RESOURCE_BYTES)],
    [`${APPLE}calendar-color`, escaped(hexOf(list))],
  ]);
  return describer(properties, wanted)(path, undefined);
}

const OF_TASKS: Properties<TaskResource> = new Map<Name, (resource: TaskResource) => string>([
  [`${DAV}resourcetype`, () => ""],
  [`${DAV}getetag`, ({ etag }) => etag],
  [`${DAV}getcontenttype`, () => CALENDAR_TYPE],
  [`${DAV}getcontentlength`, ({ text }) => String(Buffer.byteLength(text))],
  [`${DAV}getlastmodified`, ({ task }) => new Date(task.updatedAt).toUTCString()],
  [`${CALDAV}calendar-data`, ({ text }) => escaped(text)],
]);

/** `path` is for answering with an address as the client spelled it. */
export function taskDescriber(
  calendar: Calendar,
  user: User,
  wanted: Wanted,
): (resource: TaskResource, path?: string) => string {
  const shared = fixed([...principalOf(user), ...privilegesIn(calendar, user)]);
  const describe = describer(new Map([...OF_TASKS, ...shared]), wanted);
  return (resource, path = calendar.path + encoded(resource.name)) => describe(path, resource);
}
