import { HTTPException } from "hono/http-exception";
import { MAX_CALDAV_KEY_LENGTH, type CalDavList } from "../../domain/model/caldav.ts";
import type { Id } from "../../domain/model/id.ts";
import type { List } from "../../domain/model/list.ts";
import { find } from "../../domain/model/row.ts";
import { calDavList } from "../../protocol/caldav-fields.ts";
import { nearestColor } from "./colors.ts";
import { editing, type Editor } from "./editor.ts";
import { stop, stopFor } from "./failures.ts";
import { calendarAt } from "./home.ts";
import { multistatus, propstat, response } from "./multistatus.ts";
import { checkConditions, xmlBody, type DavRequest, type ListRequest } from "./request.ts";
import { APPLE, CALDAV, CALENDAR_SERVER, child, DAV, element, type XmlElement } from "./xml.ts";

const [NAME, COLOR] = [`${DAV}displayname`, `${APPLE}calendar-color`];
const PROTECTED = new Set([
  `${CALENDAR_SERVER}getctag`,
  `${CALDAV}max-resource-size`,
  `${CALDAV}supported-calendar-component-set`,
  `${CALDAV}supported-calendar-data`,
]);
/** Of all the properties that a list keeps for clients, as JSON. */
const MAX_KEPT_CHARACTERS = 100_000;

/** MKCALENDAR, and the extended MKCOL of RFC 5689. */
export async function makeList(request: ListRequest): Promise<Response> {
  const { env, user, target, http } = request;
  const body = await xmlBody(http);
  const isMkcol = http.method === "MKCOL";
  if (body && body.name !== (isMkcol ? `${DAV}mkcol` : `${CALDAV}mkcalendar`))
    stop(415, `This is not the body of a ${http.method}.`);
  const properties = updatesIn(body);
  const given = (name: string): XmlElement | undefined => properties.find((each) => each.name === name);
  if (isMkcol && !child(given(`${DAV}resourcetype`), `${CALDAV}calendar`))
    stop(403, "Only calendars can be made here.", `${DAV}valid-resourcetype`);
  const components = given(`${CALDAV}supported-calendar-component-set`)?.children ?? [];
  if (
    components.length > 0 &&
    !components.some(({ attributes }) => attributes.name?.toUpperCase() === "VTODO")
  )
    stop(403, "A list holds only tasks (VTODO).", `${CALDAV}supported-calendar-component`);
  if (target.list.length > MAX_CALDAV_KEY_LENGTH)
    stop(403, `A list's address can end in at most ${MAX_CALDAV_KEY_LENGTH} characters.`);

  await editing(request, async (editor) => {
    if (editor.calendars.some(({ segment, list }) => [segment, list.id].includes(target.list)))
      stop(405, "It already exists.", `${DAV}resource-must-be-null`);
    const id = env.newId();
    await editor.apply({ name: "addList", args: { id, name: given(NAME)?.text.trim() || target.list } });
    await keep(editor, id, { path: { userId: user.id, name: target.list } });
    // Clients send many properties that suit only calendars of events. Those are no reason to refuse the list.
    for (const property of properties) await setProperty(editor, id, property);
  });
  return new Response(null, { status: 201, headers: { "Cache-Control": "no-cache" } });
}

export async function deleteList(request: ListRequest): Promise<Response> {
  await editing(request, async (editor) => {
    const { list } = calendarAt(editor.calendars, request.target.list);
    checkConditions(request.http, "");
    await editor.apply({ name: "trash", args: { ids: [list.id] } });
  });
  return new Response(null, { status: 204 });
}

/** All or nothing (RFC 4918, 9.2): beside a property that is refused, the others get 424. Only lists have any to set. */
export async function proppatch(request: DavRequest): Promise<Response> {
  const { target, http } = request;
  const body = await xmlBody(http);
  if (body?.name !== `${DAV}propertyupdate`)
    stop(400, "Expected a propertyupdate element in the DAV: namespace.");
  const properties = updatesIn(body);
  if (properties.length === 0) stop(400, "Expected a property to set or remove.");
  const answer = (statusOf: (property: XmlElement) => number): Response => {
    const outcomes = properties.map((property) => propstat(statusOf(property), element(property.name)));
    return multistatus([response(new URL(http.url).pathname, outcomes.join(""))]);
  };
  return editing(request, async (editor) => {
    const calendar = "list" in target ? calendarAt(editor.calendars, target.list) : undefined;
    if (target.kind !== "list" || calendar?.list.members[request.user.id] !== "owner")
      return answer(() => 403);
    const refused = new Set<XmlElement>();
    for (const property of properties)
      if (!(await setProperty(editor, calendar.list.id, property))) refused.add(property);
    if (refused.size === 0) return answer(() => 200);
    // Thrown, so that the transaction is rolled back.
    throw new HTTPException(207, { res: answer((property) => (refused.has(property) ? 403 : 424)) });
  });
}

const MAX_UPDATES = 200;

/** A property that is to be removed is one that is set to nothing. */
function updatesIn(body: XmlElement | undefined): XmlElement[] {
  const steps = body?.children.filter(({ name }) => name === `${DAV}set` || name === `${DAV}remove`) ?? [];
  const updates = steps.flatMap((step) =>
    (child(step, `${DAV}prop`)?.children ?? []).map((property) =>
      step.name === `${DAV}remove` ? { ...property, text: "", children: [] } : property,
    ),
  );
  return updates.length > MAX_UPDATES
    ? stop(400, `A request can set at most ${MAX_UPDATES} properties.`)
    : updates;
}

/** Tells whether it could be set. */
async function setProperty(editor: Editor, id: Id, { name, text, children }: XmlElement): Promise<boolean> {
  const value = text.trim();
  if (name === NAME) return !(await editor.attempt({ name: "editList", args: { id, set: { name: value } } }));
  if (name === COLOR) {
    const color = value === "" ? "gray" : nearestColor(value);
    if (!color) return false;
    // The Inbox refuses this, and so keeps its colour in the app. Clients still get theirs back.
    await editor.attempt({ name: "editList", args: { id, set: { color } } });
    await keep(editor, id, {
      color: value ? { exact: value, shownAs: (await listOf(editor, id)).color } : undefined,
    });
    return true;
  }
  if (name.startsWith(DAV) || PROTECTED.has(name) || children.length > 0) return false;
  const { [name]: replaced, ...others } = (await listOf(editor, id)).caldav?.properties ?? {};
  const properties = value === "" ? others : { ...others, [name]: text };
  if (
    JSON.stringify(properties).length > MAX_KEPT_CHARACTERS ||
    !calDavList.safeParse({ properties }).success
  )
    return false;
  await keep(editor, id, { properties });
  return true;
}

async function listOf({ writer }: Editor, id: Id): Promise<List> {
  return (await writer.look((rows) => find(rows, "list", id))) ?? stopFor("notFound");
}

async function keep(editor: Editor, id: Id, more: CalDavList): Promise<void> {
  const list = await listOf(editor, id);
  await editor.writer.annotate(list, { caldav: { ...list.caldav, ...more } });
}
