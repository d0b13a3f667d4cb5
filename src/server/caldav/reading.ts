import { namesVersion } from "../http/etags.ts";
import { stop, stopFor } from "./failures.ts";
import { calendarAt, calendarsOf } from "./home.ts";
import { multistatus, wantedBy } from "./multistatus.ts";
import { homePath, principalPath } from "./paths.ts";
import { describeAccount, describeCalendar, taskDescriber } from "./properties.ts";
import { xmlBody, type DavRequest, type TaskRequest } from "./request.ts";
import { CALENDAR_TYPE, Resources } from "./resources.ts";
import { DAV } from "./xml.ts";

/** Any depth but 0 reads as 1, which is all that a calendar has. */
export async function propfind({ env, user, target, http, printer }: DavRequest): Promise<Response> {
  const body = await xmlBody(http);
  if (body && body.name !== `${DAV}propfind`) stop(400, "Expected a propfind element in the DAV: namespace.");
  const wanted = wantedBy(body);
  const isDeep = http.headers.get("depth") !== "0";

  const parts = await env.store.read(async ({ spaces }) => {
    if (target.kind === "list" || target.kind === "task") {
      const calendar = calendarAt(await calendarsOf(spaces, user.id), target.list);
      const resources = new Resources(spaces, calendar.list.id, printer);
      const describe = taskDescriber(calendar, user, wanted);
      if (target.kind === "task")
        return [describe((await resources.one(target.name)) ?? stopFor("notFound"))];
      const tasks = isDeep ? await resources.all() : [];
      return [describeCalendar(calendar, user, wanted), ...tasks.map((task) => describe(task))];
    }
    if (target.kind === "nothing") stopFor("notFound");
    const paths = {
      root: new URL(http.url).pathname,
      principal: principalPath(user.id),
      home: homePath(user.id),
    };
    const calendars = target.kind === "home" && isDeep ? await calendarsOf(spaces, user.id) : [];
    return [
      describeAccount(target.kind, paths[target.kind], user, wanted),
      ...calendars.map((calendar) => describeCalendar(calendar, user, wanted)),
    ];
  });
  return multistatus(parts);
}

export async function getTask({ env, user, target, http, printer }: TaskRequest): Promise<Response> {
  const { text, etag } = await env.store.read(async ({ spaces }) => {
    const { list } = calendarAt(await calendarsOf(spaces, user.id), target.list);
    return (await new Resources(spaces, list.id, printer).one(target.name)) ?? stopFor("notFound");
  });
  // Compression would make the ETag a weak one.
  const headers = { ETag: etag, "Cache-Control": "private, no-cache, no-transform" };
  return namesVersion(http.headers.get("if-none-match"), etag)
    ? new Response(null, { status: 304, headers })
    : new Response(text, { headers: { ...headers, "Content-Type": CALENDAR_TYPE } });
}
