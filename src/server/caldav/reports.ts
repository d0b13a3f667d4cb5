import type { SpaceTable, VersionedEntry } from "../storage/store.ts";
import { stop, stopFor } from "./failures.ts";
import { readFilter } from "./filter.ts";
import { calendarAt, calendarsOf, type Calendar } from "./home.ts";
import { multistatus, statusResponse, wantedBy } from "./multistatus.ts";
import { nameInId, nameOf } from "./names.ts";
import { encoded, targetOf } from "./paths.ts";
import { taskDescriber } from "./properties.ts";
import { xmlBody, type DavRequest } from "./request.ts";
import { Resources } from "./resources.ts";
import { latestToken, readToken, tokenAt } from "./sync-token.ts";
import { CALDAV, child, children, DAV, element, type XmlElement } from "./xml.ts";

interface Asking {
  readonly request: DavRequest;
  readonly body: XmlElement;
  readonly spaces: SpaceTable;
  readonly calendar: Calendar;
  readonly resources: Resources;
  readonly describe: ReturnType<typeof taskDescriber>;
}

const REPORTS = new Map([
  [`${CALDAV}calendar-query`, query],
  [`${CALDAV}calendar-multiget`, multiget],
  [`${DAV}sync-collection`, changes],
]);

export async function report(request: DavRequest): Promise<Response> {
  const { env, user, target, http, printer } = request;
  const body = (await xmlBody(http)) ?? stop(400, "A REPORT needs a body.");
  const answer = REPORTS.get(body.name);
  if (!answer || !("list" in target)) stop(403, "There is no such report here.", `${DAV}supported-report`);
  const parts = await env.store.read(async ({ spaces }) => {
    const calendar = calendarAt(await calendarsOf(spaces, user.id), target.list);
    const resources = new Resources(spaces, calendar.list.id, printer);
    return answer({
      request,
      body,
      spaces,
      calendar,
      resources,
      describe: taskDescriber(calendar, user, wantedBy(body)),
    });
  });
  return multistatus(parts);
}

async function query({ request: { target, here }, body, resources, describe }: Asking): Promise<string[]> {
  const matches = readFilter(child(body, `${CALDAV}filter`), here.zone);
  const candidates =
    target.kind === "task"
      ? [(await resources.one(target.name)) ?? stopFor("notFound")]
      : await resources.all();
  return candidates.filter(({ text }) => matches(text)).map((resource) => describe(resource));
}

async function multiget({ request, body, calendar, resources, describe }: Asking): Promise<string[]> {
  const base = new URL(calendar.path, request.http.url).href;
  const asked = [...new Set(children(body, `${DAV}href`).map(({ text }) => text.trim()))].map((written) => {
    const path = URL.canParse(written, base) ? new URL(written, base).pathname : written;
    const target = targetOf(path, request.user.id);
    return { path, name: target.kind === "task" && target.list === calendar.segment ? target.name : "" };
  });
  const found = await resources.named(asked.map(({ name }) => name));
  // A task that is asked for under many spellings of its address is sent once.
  const unsent = new Set(found.keys());
  return asked.flatMap(({ path, name }) => {
    const resource = found.get(name);
    if (!resource) return statusResponse(path, 404);
    return unsent.delete(name) ? describe(resource, path) : [];
  });
}

async function changes({ request, body, spaces, calendar, resources, describe }: Asking): Promise<string[]> {
  if (request.target.kind !== "list") stop(403, "Only a list can be synced.", `${DAV}supported-report`);
  const { space, path } = calendar;
  const token = child(body, `${DAV}sync-token`)?.text.trim() ?? "";
  const from = token
    ? ((await readToken(spaces, space, token)) ?? startOver())
    : { position: 0, since: space.version };
  const limit = Number(child(child(body, `${DAV}limit`), `${DAV}nresults`)?.text ?? Infinity);
  if (!(limit >= 1)) stop(400, "nresults must be a number above zero.");

  const entries = (await spaces.entriesAfter(space.id, from.position, Number.MAX_SAFE_INTEGER)).filter(
    // What was gone before the client began to read is nothing that it could hold.
    ({ row, version }) =>
      (row?.kind === "task" && row.deletedAt === null) ||
      (version > from.since && (!row || row.kind === "task")),
  );
  const page = entries.slice(0, limit);
  const names = await namesOf(spaces, page);
  const found = await resources.named(names);
  const position = page.length < entries.length ? page.at(-1)?.version : undefined;
  return [
    ...Array.from(found.values(), (resource) => describe(resource)),
    ...names.filter((name) => !found.has(name)).map((name) => statusResponse(path + encoded(name), 404)),
    position
      ? statusResponse(path, 507, element(`${DAV}error`, element(`${DAV}number-of-matches-within-limits`)))
      : "",
    element(`${DAV}sync-token`, position ? tokenAt({ ...from, position }, space) : latestToken(space)),
  ];
}

/** A deletion mark holds only an id. Its row is now in another list, or gone for good. */
async function namesOf(spaces: SpaceTable, entries: readonly VersionedEntry[]): Promise<string[]> {
  const left = await spaces.rows(entries.filter(({ row }) => !row).map(({ id }) => id));
  const elsewhere = new Map(left.map((row) => [row.id, row]));
  const names = entries.flatMap(({ id, row = elsewhere.get(id) }) => {
    if (!row) return nameInId(id) ?? startOver();
    return row.kind === "task" ? nameOf(row) : [];
  });
  return [...new Set(names)];
}

function startOver(): never {
  stop(403, "The changes since this token are not known. Sync again without one.", `${DAV}valid-sync-token`);
}
