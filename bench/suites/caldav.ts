import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findProgram } from "../../scripts/programs.js";
import { CalendarWriter } from "../../src/formats/icalendar/write.ts";
import { openEnvironment } from "../../src/server/server.ts";
import { NAMESPACES, vtodo } from "../../src/testing/dav-client.ts";
import { ServerProcess } from "../../tests/support/program.ts";
import { generateAccount } from "../account.ts";
import { alternate, median, ms, timed, times } from "../measure.ts";

const COUNT = 5000;
const PUTS_PER_ROUND = 5;
const FETCH_ALL = `<C:calendar-query ${NAMESPACES}><prop><getetag/><C:calendar-data/></prop>
  <C:filter><C:comp-filter name="VCALENDAR"><C:comp-filter name="VTODO"/></C:comp-filter></C:filter></C:calendar-query>`;

/** Radicale with the same tasks, as files in its own layout. */
async function startRadicale(program, folder, tasks) {
  const list = join(folder, "collection-root", "ada", "tasks");
  mkdirSync(list, { recursive: true });
  writeFileSync(join(list, ".Radicale.props"), '{"tag": "VCALENDAR"}');
  const writer = new CalendarWriter();
  for (const [order, task] of tasks.entries()) {
    const todo = { ...task, uid: task.id, parentUid: task.parentId, order };
    writeFileSync(join(list, `${task.id}.ics`), writer.write([{ todo }]));
  }
  const options = {
    config: "",
    "server-hosts": "127.0.0.1:0",
    "auth-type": "none",
    "rights-type": "authenticated",
    "logging-level": "info",
    "storage-filesystem-folder": folder,
  };
  const child = spawn(
    program,
    Object.entries(options).flatMap(([name, value]) => [`--${name}`, value]),
  );
  const closed = once(child, "close");
  const port = await new Promise((resolve, reject) => {
    let log = "";
    child.stderr.on("data", (part) => {
      const found = /Listening on '\[?127\.0\.0\.1\]?:(\d+)/.exec((log += part));
      if (found) resolve(found[1]);
    });
    closed.then(() => reject(new Error(`Radicale did not start: ${log}`)));
  });
  return { url: `http://127.0.0.1:${port}/ada/tasks/`, stop: () => child.kill() && closed };
}

/** Adds a few tasks and fetches all, with no compression on either side. */
function contender(url, token) {
  async function send(method, name, body, type) {
    const headers = {
      authorization: `Basic ${btoa(`ada:${token}`)}`,
      depth: "1",
      "accept-encoding": "identity",
      "content-type": type,
    };
    const response = await fetch(url + name, { method, body, headers });
    if (!response.ok) throw new Error(`${method} ${url} gave ${response.status}`);
    return response.arrayBuffer();
  }
  let added = 0;
  return async () => {
    const puts = [];
    while (puts.length < PUTS_PER_ROUND) {
      const uid = `new-${added++}`;
      puts.push(await timed(() => send("PUT", `${uid}.ics`, vtodo(uid, "SUMMARY:New"), "text/calendar")));
    }
    let bytes;
    const all = await timed(async () => (bytes = await send("REPORT", "", FETCH_ALL, "application/xml")));
    const count = Buffer.from(bytes).toString().split("BEGIN:VTODO").length - 1;
    if (count !== COUNT + added) throw new Error(`${url} listed ${count} tasks`);
    return { put: median(puts), all };
  };
}

export default async function* (folder) {
  const program = findProgram(["radicale"]);
  if (!program) throw new Error("Radicale is missing. Install it with: sudo apt-get install radicale");
  const server = new ServerProcess(join(folder, "data"));
  const env = await openEnvironment({ dataFolder: server.data });
  const { userId, listIds, tasks, token } = await generateAccount(env, "ada", COUNT, { lists: 1 });
  await env.close();
  const radicale = await startRadicale(program, join(folder, "radicale"), tasks);
  try {
    await server.start();
    const contenders = {
      ours: contender(`${server.url}/dav/calendars/${userId}/${listIds[0]}/`, token),
      theirs: contender(radicale.url, token),
    };
    // Radicale fills its cache in the first round, which is not counted.
    await alternate(contenders, 1);
    const { ours, theirs } = await alternate(contenders);
    for (const [key, work, factor] of [
      ["put", "CalDAV on a 5,000-task list: one PUT", 30],
      ["all", "The same: fetching all", 3],
    ]) {
      yield {
        work,
        target: `≥ ${factor}× faster than Radicale`,
        measured: `${times(theirs[key] / ours[key])} (${ms(ours[key])}; ${ms(theirs[key])})`,
        holds: theirs[key] >= factor * ours[key],
      };
    }
  } finally {
    await radicale.stop();
    await server.stop();
  }
}
