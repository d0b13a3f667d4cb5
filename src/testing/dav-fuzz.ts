import fc from "fast-check";
import { NAMESPACES } from "./dav-client.ts";

// Bodies that are nearly right get furthest into the server, so these are made from CalDAV's own words.

const oneOf = (words: string): fc.Arbitrary<string> => fc.constantFrom(...words.split(/\s+/));
const mostly = <Value>(usual: fc.Arbitrary<Value>, odd: fc.Arbitrary<Value>): fc.Arbitrary<Value> =>
  fc.oneof({ arbitrary: usual, weight: 9 }, odd);
const joined = (...parts: (string | fc.Arbitrary<string>)[]): fc.Arbitrary<string> =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((all) => all.join(""));
const several = (part: fc.Arbitrary<string>, maxLength: number): fc.Arbitrary<string> =>
  fc.array(part, { maxLength }).map((all) => all.join(""));

const oddText = fc.oneof(
  fc.string({ unit: "binary", maxLength: 6 }),
  oneOf(`\0 \\ \\n " , ; : % & < \uFFFF __proto__ constructor -1 1e999 ${"9".repeat(19)} ${"x".repeat(600)}`),
);

/** Now and then, a piece is cut out and something else put in its place. */
function damaged(text: fc.Arbitrary<string>): fc.Arbitrary<string> {
  const cut = fc.tuple(text, fc.nat(), fc.nat(20), oddText).map(([whole, place, length, other]) => {
    const at = place % (whole.length + 1);
    return whole.slice(0, at) + other + whole.slice(at + length);
  });
  return mostly(text, cut);
}

const day = mostly(
  oneOf("20261221 20261228 20270131 20270328"),
  oneOf("00000101 00010101 09991231 99991231 20270230"),
);
const time = joined(day, fc.constantFrom("", "T000000Z", "T023000", "T090001", "T235959Z", "T235959"));
const zone = fc.constantFrom(
  ...[
    "",
    "",
    "",
    ";VALUE=DATE",
    ";TZID=Europe/Berlin",
    ";TZID=Pacific/Kiritimati",
    ";TZID=Own",
    ';TZID="Tokyo Standard Time"',
  ],
);
const duration = oneOf("PT0S -PT15M P1D -P9999W P9999W99999D PT999999999S");
const rule = joined(
  "FREQ=",
  oneOf("SECONDLY HOURLY DAILY DAILY WEEKLY MONTHLY YEARLY"),
  several(
    fc.oneof(
      oneOf(
        ";COUNT=1 ;COUNT=999999 ;INTERVAL=2 ;INTERVAL=999 ;BYDAY=MO,FR ;BYDAY=-1SU ;BYMONTH=2 ;BYMONTHDAY=29 ;BYSETPOS=-1",
      ),
      joined(";UNTIL=", time),
    ),
    2,
  ),
);
const uid = oneOf("a b seeded");

const line = (head: string | fc.Arbitrary<string>, value: fc.Arbitrary<string>): fc.Arbitrary<string> =>
  joined(head, ":", fc.oneof({ arbitrary: value, weight: 30 }, oddText), "\r\n");
const component = (name: string, ...content: (string | fc.Arbitrary<string>)[]): fc.Arbitrary<string> =>
  joined(`BEGIN:${name}\r\n`, ...content, `END:${name}\r\n`);

const property = fc.oneof(
  line(joined(oneOf("DUE DTSTART"), zone), time),
  line(joined(oneOf("DUE COMPLETED CREATED LAST-MODIFIED EXDATE"), zone), time),
  line("RRULE", rule),
  line("STATUS", oneOf("COMPLETED COMPLETED NEEDS-ACTION CANCELLED")),
  line(oneOf("SUMMARY SUMMARY;LANGUAGE=en DESCRIPTION CATEGORIES X-OTHER RELATED-TO"), oddText),
  line(oneOf("RELATED-TO RELATED-TO;RELTYPE=CHILD"), uid),
  line(oneOf("PRIORITY X-APPLE-SORT-ORDER X-TICKMARK-REMINDER"), fc.integer().map(String)),
  line(
    oneOf("X-TICKMARK-START X-TICKMARK-REPEAT-ANCHOR"),
    oneOf("0001-01-01 2027-01-31T09:00[No/Where] 9999-12-31"),
  ),
  line("DURATION", duration),
  mostly(
    component(
      "VALARM",
      fc.oneof(line(oneOf("TRIGGER TRIGGER;RELATED=END"), duration), line(joined("TRIGGER", zone), time)),
      several(line("REPEAT", oneOf("0 2 -1 9999999999")), 1),
      several(line("DURATION", duration), 1),
    ),
    component("VTODO"),
  ),
);
const ownZone = component(
  "VTIMEZONE",
  "TZID:Own\r\n",
  component(
    "STANDARD",
    line("DTSTART", time),
    line("TZOFFSETTO", oneOf("+0100 -1200 +9999")),
    several(line("RRULE", rule), 1),
  ),
);

/** A file's name, and iCalendar text for it. */
export const calendarFile: fc.Arbitrary<[string, string]> = uid.chain((id) => {
  const todo = (...more: fc.Arbitrary<string>[]): fc.Arbitrary<string> =>
    component("VTODO", line("UID", fc.constant(id)), ...more, several(property, 6));
  const text = component(
    "VCALENDAR",
    line("PRODID", oneOf("tasks.org other")),
    several(ownZone, 1),
    todo(),
    several(todo(line(joined("RECURRENCE-ID", zone), time)), 1),
  );
  return fc.tuple(fc.constant(`${id}.ics`), damaged(text));
});

const element = (
  name: string | fc.Arbitrary<string>,
  content: fc.Arbitrary<string>,
  attributes: fc.Arbitrary<string> = fc.constant(""),
): fc.Arbitrary<string> =>
  fc
    .tuple(joined(name), attributes, content)
    .map(([tag, more, inside]) => `<${tag} ${NAMESPACES} ${more}>${inside}</${tag}>`);
const attribute = (name: string, value: fc.Arbitrary<string>): fc.Arbitrary<string> =>
  mostly(joined(` ${name}="`, value, '"'), fc.constant(""));

const value = mostly(oneOf("1 Name #FF0000 completed &amp; &#10; <collection/><C:calendar/>"), oddText);
const properties = element(
  "prop",
  several(
    fc.oneof(
      element(
        oneOf(
          "displayname resourcetype getetag sync-token C:calendar-data I:calendar-color CS:other xml:lang",
        ),
        value,
      ),
      joined('<other xmlns="', oneOf("urn:x } &quot; &#10; &lt;"), '">', value, "</other>"),
    ),
    4,
  ),
);
const test = fc.oneof(
  element("C:time-range", fc.constant(""), joined(attribute("start", time), attribute("end", time))),
  element("C:text-match", value, attribute("collation", oneOf("i;octet i;unicode-casemap other"))),
  fc.constant("<C:is-not-defined/>"),
);
const named = (tag: string, names: string, ...inner: fc.Arbitrary<string>[]): fc.Arbitrary<string> =>
  element(tag, several(fc.oneof(...inner), 2), attribute("name", oneOf(names)));
const propertyFilter = named(
  "C:prop-filter",
  "DUE STATUS UID",
  test,
  named("C:param-filter", "TZID __proto__", test),
);
const todoFilter = named(
  "C:comp-filter",
  "VTODO VTODO VEVENT",
  test,
  propertyFilter,
  named("C:comp-filter", "VALARM", test),
);
const updates = several(element(oneOf("set set remove other"), properties), 2);
const href = element("href", mostly(oneOf("seeded.ics a.ics ../work/seeded.ics %zz // http://[ ?"), oddText));
const token = mostly(fc.constant(""), joined("urn:tickmark:sync:", oneOf("0.0.0.a 1.1.1.s 9.0.1.x")));

const request = (
  method: string,
  path: string,
  root: string,
  ...content: fc.Arbitrary<string>[]
): fc.Arbitrary<XmlRequest> =>
  fc.record({
    method: fc.constant(method),
    path: oneOf(path),
    body: damaged(element(root, joined(...content))),
  });

interface XmlRequest {
  readonly method: string;
  /** From the person's home. */
  readonly path: string;
  readonly body: string;
}

const ANYWHERE = "work/ work/ work/ work/seeded.ics inbox/ new/ .";

export const xmlRequest: fc.Arbitrary<XmlRequest> = fc.oneof(
  request("PROPFIND", ANYWHERE, "propfind", mostly(properties, oneOf("<allprop/> <propname/>"))),
  request("PROPPATCH", ANYWHERE, "propertyupdate", updates),
  request("MKCALENDAR", "new/ %00/ %20/ work/", "C:mkcalendar", updates),
  request("MKCOL", "new/ new/inner/", "mkcol", updates),
  request(
    "REPORT",
    ANYWHERE,
    "C:calendar-query",
    properties,
    element("C:filter", named("C:comp-filter", "VCALENDAR", todoFilter)),
  ),
  request("REPORT", ANYWHERE, "C:calendar-multiget", properties, several(href, 3)),
  request(
    "REPORT",
    ANYWHERE,
    "sync-collection",
    properties,
    element("sync-token", token),
    several(element("limit", element("nresults", value)), 1),
  ),
);
