import type { ImportFormat } from "../formats/bundle.ts";

const ID = "0194f1c2-7b3a-7c55-9e21-5d0c8a6f4b10";
const AT = "2026-12-01T10:00:00.000Z";

const OWN_TASK = {
  id: ID,
  listId: "home",
  sectionId: "soon",
  parentId: null,
  title: "Pay rent",
  notes: "By transfer",
  priority: "high",
  tags: ["bills"],
  start: "2027-01-30",
  due: "2027-02-28T09:00[Asia/Tokyo]",
  repeat: { rule: "FREQ=MONTHLY", from: "due", anchor: "2027-01-31T09:00[Asia/Tokyo]" },
  reminders: [{ minutesBefore: 30 }, { at: AT }],
  assigneeId: "owner",
  completedAt: null,
  createdAt: AT,
  updatedAt: AT,
  deletedAt: null,
  comments: [{ text: "Ask first", createdAt: AT, author: "flatmate" }],
};

/** A small file in each format, with most of what its importer reads. */
export const IMPORT_SAMPLES: Readonly<Record<ImportFormat, string>> = {
  json: JSON.stringify({
    format: "tickmark",
    version: 1,
    userId: "owner",
    preferences: { theme: "dark", firstDay: 1, dateOrder: "dmy", hourCycle: 24, reminderHour: 8 },
    lists: [
      {
        id: "home",
        name: "Home",
        color: "teal",
        isInbox: false,
        archivedAt: null,
        deletedAt: null,
        sections: [{ id: "soon", name: "Soon" }],
      },
    ],
    tasks: [OWN_TASK, { ...OWN_TASK, id: "part", parentId: ID, sectionId: null, deletedAt: AT }],
    filters: [{ id: "bills", name: "Bills", query: "tag:bills" }],
    completions: [{ id: `${ID}@2027-01-31`, listId: "home", at: AT, due: "2027-01-31" }],
  }),

  "google-tasks": JSON.stringify({
    kind: "tasks#taskLists",
    items: [
      {
        title: "Home",
        items: [
          { id: "a", title: "Paint", notes: "Blue", due: "2027-03-09T23:00:00Z", starred: true, updated: AT },
          {
            id: "b",
            title: "Sand",
            parent: "a",
            links: [{ description: "How", link: "https://example.org" }],
          },
          {
            id: "c",
            title: "Bins",
            task_recurrence_id: "r",
            status: "completed",
            completed: AT,
            scheduled_time: [{ current: true, start: AT }],
          },
        ],
        recurrences: [
          {
            id: "r",
            schedule: {
              time_zone: "Asia/Tokyo",
              interval: { daily: {}, interval_multiplier: 2 },
              end_condition: { date_boundary: "2028-01-01T00:00:00Z" },
            },
          },
        ],
      },
    ],
  }),

  taskwarrior: JSON.stringify([
    {
      uuid: "t",
      description: "Bins",
      status: "recurring",
      recur: "2w",
      until: "20280101T000000Z",
      project: "home.yard",
    },
    { uuid: "a", parent: "t", status: "completed", due: "20270131T230000Z", end: "20270201T080000Z" },
    {
      uuid: "b",
      description: "Paint",
      priority: "H",
      tags: ["diy"],
      depends: "t",
      wait: "20270105T090000Z",
      annotations: [{ entry: "20261201T100000Z", description: "Blue" }],
    },
  ]),

  "tasks-org": JSON.stringify({
    version: 140432,
    data: {
      tasks: [
        {
          task: {
            remoteId: "1",
            title: "Paint",
            priority: 0,
            dueDate: 1804586401000,
            hideUntil: 1804500000000,
            recurrence: "FREQ=WEEKLY",
            repeatFrom: 1,
            order: 2,
          },
          alarms: [
            { type: 2, time: -600000 },
            { type: 1, time: 60000 },
            { type: 0, time: 1804586400000 },
          ],
          tags: [{ name: "diy" }],
          comments: [{ message: "Blue", created: 1796000000000 }],
          caldavTasks: [{ calendar: "c", remoteId: "x" }],
        },
        {
          task: { title: "Sand", completionDate: 1796000000000 },
          geofences: [{ place: "p" }],
          caldavTasks: [{ calendar: "c", remoteParent: "x" }],
        },
      ],
      caldavCalendars: [
        { uuid: "c", name: "Home", order: 1 },
        { uuid: "d", name: "Work", order: 0 },
      ],
      places: [{ uid: "p", name: "The shed" }],
    },
  }),

  todoist: `TYPE,CONTENT,DESCRIPTION,PRIORITY,INDENT,DATE,DATE_LANG,TIMEZONE,DURATION,DEADLINE
section,Soon,,,,,,,,
task,Paint @diy,Blue,1,1,every friday at 2pm,en,GMT -3:00,60,
note,"See [[file {""file_name"":""a"",""file_url"":""https://example.org""}]]",,,,2026-12-01 10:00,,,,
task,Sand,,4,2,4 Jan,en,Europe/Berlin,,2027-01-25
`,

  ticktick: `"Version: 7.1"
List Name,Title,Tags,Content,Is Check list,Start Date,Due Date,Reminder,Repeat,Priority,Status,Completed Time,Order,Timezone,Is All Day,taskId,parentId
Home,Paint,"diy,fun","▫Brush
▪Tape",Y,2027-03-01T23:00:00+0000,2027-03-09T23:00:00+0000,-PT30M,FREQ=WEEKLY,5,0,,2,Europe/Berlin,true,1,
Home,Sand,,,N,,2027-03-10 08:00:00,,,0,2,2026-12-01T10:00:00+0000,1,,,2,1
`,

  csv: `Title,Notes,List,Parent,Tags,Priority,Due,Time,Start,Repeat,Reminders,Reminder Time,Status,Created,Comments
Paint,Blue,Home,,"diy, fun",high,25/01/2027,9:30 pm,tomorrow,every week,26/01/2027,08:00,open,46000.5,Ask first
Sand,,Home,Paint,,3,2027-01-25T09:00:00+01:00,,25 Jan 2027,FREQ=DAILY,30 min before,,done,1796000000,
`,

  todotxt: `(A) 2026-12-01 Paint +Home @diy due:2027-01-25 time:0930 t:2027-01-20 rec:+2w id:1
x 2026-12-02 2026-12-01 Sand +Home p:1 pri:B rrule:FREQ=WEEKLY;BYDAY=MO
`,

  ics: `BEGIN:VCALENDAR
X-WR-CALNAME:Home
BEGIN:VTIMEZONE
TZID:Local
BEGIN:STANDARD
DTSTART:19701025T030000
RRULE:FREQ=YEARLY;BYMONTH=10;BYDAY=-1SU
TZOFFSETFROM:+0200
TZOFFSETTO:+0100
END:STANDARD
END:VTIMEZONE
BEGIN:VTODO
UID:a
SUMMARY:Paint
CREATED:20261201T100000Z
DTSTART;TZID=Europe/Berlin:20270124T090000
DUE;TZID=Europe/Berlin:20270125T090000
RRULE:FREQ=WEEKLY;UNTIL=20280101T000000Z
CATEGORIES:diy,fun
PRIORITY:1
BEGIN:VALARM
TRIGGER:-PT30M
END:VALARM
END:VTODO
BEGIN:VTODO
UID:a
RECURRENCE-ID;TZID=Europe/Berlin:20270124T090000
COMPLETED:20270125T100000Z
END:VTODO
BEGIN:VTODO
UID:b
SUMMARY:Sand
RELATED-TO:a
DTSTART;TZID=Local:20270124T090000
DURATION:P2D
LOCATION:The shed
END:VTODO
END:VCALENDAR
`,
};
