import { TRASH_DAYS } from "../../domain/queries/trash.ts";
import type { ColumnRole } from "../../formats/csv/columns.ts";
import { describeNotice, describeProblem, FORMAT_NAMES } from "../../formats/words.ts";
import { MAX_NAME_LENGTH, PASSWORD_LENGTH } from "../../protocol/accounts.ts";
import { REFUSAL_WORDS, SEARCH_WORDS } from "../../protocol/refusal-words.ts";
import type { CommandGroup, CommandName } from "../actions/commands.ts";
import { count, number, plural } from "./en-numbers.ts";
import { people } from "./en-people.ts";
import { repeats } from "./en-repeats.ts";

interface Question {
  readonly heading: string;
  readonly warning: string;
  readonly answer: string;
}

interface App {
  readonly name: string;
  readonly steps: readonly string[];
}

const tasks = (value: number): string => plural(value, "Task", `${number(value)} tasks`);
const someTasks = (value: number): string => count(value, "task", "tasks");
const days = (value: number): string => count(value, "day", "days");
const items = (value: number): string => count(value, "item", "items");
const changes = (value: number): string => count(value, "change", "changes");

/** Every text that a person sees. Its type is what any other language must fill. */
export const en = {
  locale: "en",
  appName: "Tickmark",

  common: {
    undo: "Undo",
    retry: "Retry",
    close: "Close",
    back: "Back",
    cancel: "Cancel",
    dismiss: "Dismiss",
    more: "More actions",
  },

  dates: {
    /** The locale that writes this language's dates in each order. */
    locales: { dmy: "en-GB", mdy: "en-US", ymd: "en-CA" },
    today: "Today",
    tomorrow: "Tomorrow",
    yesterday: "Yesterday",
    nextWeek: "Next week",
    previousMonth: "Previous month",
    nextMonth: "Next month",
    withTime: (day: string, time: string): string => `${day}, ${time}`,
  },

  entrance: {
    name: "Name",
    password: "Password",
    passwordHint: `At least ${PASSWORD_LENGTH.min} characters.`,
    signIn: "Sign in",
    signInHeading: "Welcome back",
    expired:
      "Your sign-in has ended. Your changes are safe on this device, and will be sent once you sign in.",
    notNow: "Not now",
    setupHeading: "Make the first account",
    setupIntro: "It will be this server's administrator.",
    setUp: "Create account",
    needsLinkHeading: "Almost there",
    needsLink:
      "This server has no account yet. When it started, it printed a link in its terminal or log. Open that link to make the first account.",
    unreachableHeading: "Can't reach the server",
    unreachable: "Signing in needs a connection. After that, Tickmark works without one.",
    storageHeading: "Can't open this device's tasks",
    storage: {
      newer:
        "They were saved by a newer Tickmark, and have been left untouched. Update the server, then reload.",
      unavailable:
        "The browser won't let Tickmark store anything. Allow site data for this address, or free some space.",
    },
    errors: {
      wrongCredentials: "That name and password don't match.",
      wrongCode: "This link is not valid. Use the one that the server printed when it last started.",
      alreadySetUp: "The first account has already been made. Sign in instead.",
      nameTaken: "That name is taken.",
      invalidName: `A name has 1 to ${MAX_NAME_LENGTH} characters, and no colon.`,
      invalidPassword: `A password has ${PASSWORD_LENGTH.min} to ${number(PASSWORD_LENGTH.max)} characters.`,
      foreignOrigin: "The server doesn't know this address. Start it with --public-url.",
      offline: "Can't reach the server. Check the connection and try again.",
    },
    tooManyAttempts: (seconds: number): string =>
      `Too many tries. Wait ${count(seconds, "second", "seconds")}.`,
    otherError: "The server could not do that. Try again.",
  },

  pages: {
    inbox: "Inbox",
    today: "Today",
    upcoming: "Upcoming",
    calendar: "Calendar",
    all: "All tasks",
    assigned: "Assigned to me",
    statistics: "Statistics",
    search: "Search",
    trash: "Trash",
    settings: "Settings",
  },

  commandGroups: {
    general: "Anywhere",
    goTo: "Go to",
    inList: "In a list",
    onTasks: "On a task, or several",
  } satisfies Record<CommandGroup, string>,

  commands: {
    addTask: "Add task",
    palette: "Find a task, list or command",
    search: "Search",
    undo: "Undo",
    redo: "Redo",
    addList: "New list",
    addSection: "New section",
    addFilter: "New filter",
    switchLayout: "Switch between list and board",
    clearCompleted: "Clear completed",
    import: "Import tasks from a file",
    help: "Keyboard shortcuts",
    inbox: "Inbox",
    today: "Today",
    upcoming: "Upcoming",
    calendar: "Calendar",
    all: "All tasks",
    statistics: "Statistics",
    trash: "Trash",
    settings: "Settings",
    assigned: "Assigned to me",
    assignee: "Assign to someone",
    next: "Next task",
    previous: "Previous task",
    expand: "Show subtasks",
    collapse: "Hide subtasks",
    select: "Select",
    selectNext: "Select downwards",
    selectPrevious: "Select upwards",
    selectAll: "Select all",
    selectNone: "Stop selecting",
    complete: "Complete or reopen",
    edit: "Edit title and notes",
    due: "Set the due date",
    repeat: "Set a repeat",
    priority: "Set the priority",
    tags: "Change tags",
    move: "Move to a list or section",
    moveUp: "Move up",
    moveDown: "Move down",
    nest: "Make a subtask of the one above",
    unnest: "Move out of its parent",
    delete: "Delete",
  } satisfies Record<CommandName, string>,

  priorities: { high: "High", medium: "Medium", low: "Low", none: "No priority" },

  colors: {
    gray: "Grey",
    red: "Red",
    orange: "Orange",
    yellow: "Yellow",
    green: "Green",
    teal: "Teal",
    blue: "Blue",
    purple: "Purple",
    pink: "Pink",
  },

  properties: {
    due: "Due",
    start: "Start",
    repeat: "Repeat",
    priority: "Priority",
    tags: "Tags",
    move: "Move to",
    assignee: "Assignee",
    reminders: "Reminder",
    none: "None",
  },

  pickers: {
    due: {
      placeholder: "Type a date, such as fri 9am",
      nothing: "That isn't a date yet. Try fri, 5 jan or in 3 days.",
    },
    start: {
      placeholder: "Type a date, such as next mon",
      nothing: "That isn't a date yet. Try fri, 5 jan or in 3 days.",
    },
    priority: { placeholder: "Priority", nothing: "Type 1, 2, 3 or 4." },
    tags: { placeholder: "Find or make a tag", nothing: "Type a name to make the first tag." },
    move: { placeholder: "Find a list or section", nothing: "No list or section has that name." },
    assignee: { placeholder: "Find a member", nothing: "No member has that name." },
    reminders: {
      placeholder: "Type a time, or minutes before",
      nothing: "Type a time, such as tomorrow 9am. With a due date, it can also be a while before that.",
    },
    noDate: "No date",
    newTag: (name: string): string => `New tag “${name}”`,
    time: "Time",
    addTime: "Add a time",
    setTime: "Set time",
    removeTime: "Remove time",
    notATime: "That isn't a time. Try 9am or 17:30.",
  },

  row: {
    starts: (when: string): string => `Starts ${when}`,
    progress: (done: number, total: number): string =>
      `${done} of ${count(total, "subtask", "subtasks")} done`,
    hasNotes: "Has notes",
    subtasksOf: (title: string): string => `Subtasks of ${title}`,
  },

  selection: {
    label: "Selected tasks",
    begin: "Select tasks",
    count: (value: number): string => `${number(value)} selected`,
    isSelected: "Selected",
  },

  board: { showBoard: "Show as board", showList: "Show as list", noSection: "No section" },

  lists: {
    name: "Name",
    color: "Colour",
    rename: "Rename",
    moveEarlier: "Move earlier",
    moveLater: "Move later",
    archive: "Archive list",
    unarchive: "Unarchive list",
    archived: "List archived",
    unarchived: "List unarchived",
    isArchived: "Archived. Its tasks show only here and in searches.",
    sectionMenu: (name: string): string => `Actions for ${name}`,
    edit: { list: "Edit list", section: "Rename section", filter: "Edit filter", tag: "Rename tag" },
    saved: { list: "List saved", section: "Section saved", filter: "Filter saved", tag: "Tag renamed" },
    delete: {
      list: "Delete list",
      section: "Delete section",
      filter: "Delete filter",
      tag: "Remove tag from all tasks",
    },
    deleted: {
      list: "List deleted",
      section: "Section deleted. Its tasks are still in the list.",
      filter: "Filter deleted",
      tag: "Tag removed",
    },
  },

  search: {
    placeholder: "Words, tag:, list:, due:today…",
    save: "Save as filter",
    showAll: (query: string): string => `Show all results for “${query}”`,
    mistake: (problem: string, column: number): string => `${problem} (at character ${column})`,
    problems: SEARCH_WORDS,
  },

  activity: {
    heading: "Activity",
    added: "Added",
    renamed: (old: string): string => `Renamed from “${old}”`,
    notes: "Notes edited",
    reminders: "Reminders changed",
    set: (property: string, value: string): string => `${property} set to ${value}`,
    changed: (property: string, old: string, value: string): string =>
      `${property} changed from ${old} to ${value}`,
    cleared: (property: string, old: string): string => `${property} removed; it was ${old}`,
    untagged: "Tags removed",
    movedTo: (place: string): string => `Moved to ${place}`,
    nested: "Made a subtask",
    unnested: "Moved out of its parent",
    completed: "Completed",
    reopened: "Reopened",
    deleted: "Deleted",
    restored: "Restored",
    byAt: (who: string, when: string): string => `${who} · ${when}`,
    bringBack: "Bring back",
    showAll: (value: number): string => `Show all ${number(value)}`,
    showRecent: "Show only the latest",
  },

  language: { name: "Language", hint: "For this device. The app reloads to change it." },

  reminders: {
    heading: "Reminders",
    reminder: "Reminder",
    whenDue: "When it is due",
    before: (span: string): string => `${span} before`,
    after: (span: string): string => `${span} after`,
    done: "Done",
    snooze: "Snooze",
    snoozed: "Snoozed for 10 minutes",
    assigned: (name: string): string => `${name} assigned this to you`,
    due: (date: string): string => `Due ${date}`,
    notifications: "Notifications on this device",
    turnOn: "Turn on",
    turnOff: "Turn off",
    states: {
      off: "Off. Reminders show only inside the open app.",
      on: "On, also while the app is closed.",
      openOnly: "On while the app is open. The browser's push service could not be reached.",
      blocked: "The browser blocks them. Allow notifications in its settings for this site.",
      unsupported:
        "They need HTTPS, and on an iPhone the app on the Home Screen. Reminders still show inside the open app.",
    },
    hour: "All-day tasks",
    hourHint: (time: string): string => `Their reminders count from ${time}.`,
  },

  connect: {
    heading: "Connect an app",
    hint: "Your lists can sync with any app that speaks CalDAV. Pick yours, to get a token and the steps.",
    address: "Address",
    user: "User name",
    token: "Password (a new token)",
    notHttps: "This is not HTTPS, so the token travels unencrypted, and some apps will refuse it.",
    /** A tuple, so that no language can leave one out. */
    apps: [
      {
        name: "Tasks.org",
        steps: [
          "In Settings, choose Add account, then CalDAV.",
          "Enter the address, user name and password below.",
        ],
      },
      {
        name: "DAVx⁵",
        steps: [
          "Add an account, and choose Login with URL and user name.",
          "Enter the address, user name and password below.",
          "Under CalDAV, switch on the lists that you want.",
        ],
      },
      {
        name: "Apple Reminders",
        steps: [
          "In Settings, open Apps, Reminders, Reminders Accounts. On a Mac, open Reminders, Add Account.",
          "Choose Other, then a CalDAV account.",
          "Enter the address as the server, with the user name and password below.",
        ],
      },
      {
        name: "Thunderbird",
        steps: [
          "Choose New Calendar, then On the Network.",
          "Enter the user name, and the address as the location.",
          "Choose Find Calendars, give the password, and subscribe to your lists.",
        ],
      },
      {
        name: "Another app",
        steps: ["Add a CalDAV account.", "Enter the address, user name and password below."],
      },
    ] satisfies [App, ...App[]],
  },

  transfer: {
    heading: "Import and export",
    importHeading: "Import tasks",
    import: "Import a file",
    choose: "Choose a file, or drop it here",
    chooseAnother: "Change",
    formatsHint:
      "From Todoist, TickTick, Google Tasks, Tasks.org, Taskwarrior, Outlook, todo.txt, iCalendar or any spreadsheet saved as CSV.",
    reading: "Reading the file",
    importing: "Importing",
    unreadable: "The browser could not open this file.",
    stillLoading: "Not all of your tasks are on this device yet. Try again once it has synced.",
    problem: describeProblem,
    notice: describeNotice,
    formats: FORMAT_NAMES,
    dateOrder: "Order of day and month",
    dateOrders: { dmy: "Day first: 01/02 is 1 February", mdy: "Month first: 01/02 is 2 January" },
    report: "Report",
    found: (value: number, format: string): string => `${count(value, "new task", "new tasks")} (${format})`,
    counts: {
      completed: (value: number): string => `${number(value)} completed`,
      subtasks: (value: number): string => count(value, "subtask", "subtasks"),
      withDate: (value: number): string => `${number(value)} with a date`,
      repeating: (value: number): string => `${number(value)} repeating`,
      comments: (value: number): string => count(value, "comment", "comments"),
      newLists: (value: number): string => count(value, "new list", "new lists"),
      alreadyThere: (value: number): string => `${number(value)} already here`,
    },
    firstTasks: "The first tasks",
    into: "Put them in",
    intoOwnLists: "The file's own lists",
    columns: "Columns",
    roles: {
      title: "Title",
      notes: "Notes",
      list: "List",
      section: "Section",
      parent: "Parent task",
      id: "Id",
      tags: "Tags",
      priority: "Priority",
      due: "Due date",
      dueTime: "Due time",
      start: "Start date",
      repeat: "Repeat",
      repeatFrom: "Repeat from",
      reminders: "Reminders",
      reminderTime: "Reminder time",
      reminderOn: "Reminder on or off",
      status: "Done or not",
      completedAt: "Date completed",
      createdAt: "Date created",
      comments: "Comments",
      leftover: "Add to the notes",
      skip: "Leave out",
    } satisfies Record<ColumnRole, string>,
    confirm: (value: number): string => `Import ${someTasks(value)}`,
    imported: (value: number): string => `${someTasks(value)} imported`,
    sending: "Sending them to the server",
    sentLater: "They are saved here, and will be sent when the server is back.",
    sent: "They are on the server too.",
    undo: "Undo import",
    finish: "Done",
    exportHeading: "Export everything",
    exportHint: "JSON holds all of it, and can be imported again. This works offline.",
    exports: { json: "JSON", ics: "iCalendar", csv: "CSV", todotxt: "todo.txt" },
    exportAs: (format: string): string => `Export as ${format}`,
  },

  comments: {
    heading: "Comments",
    add: "Add a comment",
    send: "Send",
    menu: "Comment actions",
    saved: "Comment saved",
    deleted: "Comment deleted",
    count: (value: number): string => count(value, "comment", "comments"),
  },

  sharing: {
    share: "Share",
    heading: (list: string): string => `Share ${list}`,
    summary: (members: number, mayEdit: boolean): string =>
      `Shared by ${count(members, "person", "people")}${mayEdit ? "" : " · You can view it"}`,
    members: "Members",
    you: "You",
    someone: "Someone else",
    nobody: "Nobody",
    roles: { owner: "Owner", editor: "Editor", viewer: "Viewer" },
    roleOf: (name: string): string => `Role of ${name}`,
    rolesExplained: "A viewer sees the tasks. An editor can also change them.",
    addPeople: "Add someone",
    addAs: (name: string, role: string): string => `Add ${name} as ${role}`,
    nobodyElse: "There is nobody else on this server. Its administrator can invite people in Settings.",
    needsServer: "Finding people needs a connection to the server.",
    gone: "This list has been deleted, or is no longer shared with you.",
    remove: (name: string): string => `Remove ${name}`,
    removed: (name: string): string => `${name} can no longer see this list`,
    became: {
      owner: (name: string): string => `${name} now owns this list`,
      editor: (name: string): string => `${name} can now edit this list`,
      viewer: (name: string): string => `${name} can now view this list`,
    },
    leave: "Leave list",
    left: "You left the list",
    askLeave: (list: string): Question => ({
      heading: `Leave ${list}?`,
      warning: "Its tasks go from your devices. Only its owner can let you back in.",
      answer: "Leave",
    }),
    askHandOver: (list: string, name: string): Question => ({
      heading: `Hand ${list} over?`,
      warning: `${name} will own the list, and you will be an editor. Only they can hand it back.`,
      answer: "Hand over",
    }),
  },

  repeats,
  people,

  charts: {
    onTime: "On time",
    noFigure: "–",
    onTimeOf: (onTime: number, dated: number): string =>
      dated === 0 ? "None done had a due date" : `${number(onTime)} of ${number(dated)} with a due date`,
    streak: "Streak",
    days,
    longestStreak: (value: number): string => `Longest: ${days(value)}`,
    showTable: "Show table",
    showChart: "Show chart",
    byDay: "Completed by day",
    byDaySummary: (total: number, span: number): string => `${someTasks(total)} in the last ${days(span)}`,
    day: "Day",
    byWeek: "Completed by week",
    byWeekSummary: (total: number, span: number): string =>
      `${someTasks(total)} in the last ${count(span, "week", "weeks")}`,
    week: "Week beginning",
    thisWeek: "This week",
    bar: (period: string, value: number): string => `${period}: ${someTasks(value)}`,
    byList: "By list",
    byListSummary: (value: number): string =>
      `Completed and active tasks in ${count(value, "list", "lists")}`,
    list: "List",
    listProgress: (completed: number, total: number): string =>
      `${number(completed)} of ${number(total)} done`,
  },

  settings: {
    heading: "Settings",
    subheading: "They follow you to all your devices.",
    automatic: "Automatic",
    appearance: {
      heading: "Appearance",
      theme: "Theme",
      themes: { light: "Light", dark: "Dark" },
    },
    dates: {
      heading: "Dates and times",
      hint: "Automatic follows the language of each browser.",
      firstDay: "First day of the week",
      weekExample: (first: string, last: string): string => `${first} to ${last}`,
      dateOrder: "Date order",
      dateOrders: { dmy: "Day, month, year", mdy: "Month, day, year", ymd: "Year, month, day" },
      hourCycle: "Time format",
      hourCycles: { 12: "12-hour", 24: "24-hour" },
    },
    password: {
      heading: "Password",
      hint: "Changing it signs your other browsers out.",
      current: "Current password",
      next: "New password",
      repeated: "New password again",
      submit: "Change password",
      changed: "Password changed",
      mismatch: "The two new passwords are not the same.",
      errors: {
        wrongPassword: "That is not your current password.",
        signedOut: "Your sign-in has ended. Sign in again first.",
      },
    },
    account: {
      heading: "Account",
      signedInAs: (name: string): string => `Signed in as ${name}`,
      signOutHint: "Signing out clears this device. Synced tasks stay on the server.",
      signOut: "Sign out",
    },
  },

  trash: {
    heading: "Trash",
    subheading: `Deleted tasks and lists are kept for ${days(TRASH_DAYS)}.`,
    items: "Deleted tasks and lists",
    empty: { heading: "The trash is empty", hint: "What you delete waits here, in case you want it back." },
    subtasks: (value: number): string => count(value, "subtask", "subtasks"),
    listOf: (value: number): string => (value === 0 ? "Empty list" : `List with ${someTasks(value)}`),
    daysLeft: (value: number): string => (value === 0 ? "Goes soon" : `${days(value)} left`),
    restore: "Restore",
    restoreNamed: (name: string): string => `Restore ${name}`,
    restoredTask: (list: string): string => `Task restored to ${list}`,
    restoredList: "List restored",
    purge: "Delete forever",
    purgeNamed: (name: string): string => `Delete forever: ${name}`,
    purgeQuestion: "Delete forever?",
    purgeWarning: (name: string, holds: number): string =>
      `“${name}”${holds === 0 ? "" : ` and the ${someTasks(holds)} in it`} will be gone from every device. This can't be undone.`,
    purgeAll: "Empty trash",
    purgeAllQuestion: "Empty the trash?",
    purgeAllWarning: (value: number): string =>
      `${items(value)} will be gone from every device. This can't be undone.`,
    purged: (value: number): string => `${items(value)} deleted forever`,
  },

  shell: {
    tabs: "Shortcuts",
    lists: "Lists",
    filters: "Filters",
    tags: "Tags",
    archived: "Archived lists",
    navigation: "Main",
    openMenu: "Open navigation",
    openTasks: (value: number): string => count(value, "open task", "open tasks"),
    signOutHeading: "Sign out and lose changes?",
    signOutWarning: (unsent: number): string =>
      `${changes(unsent)} on this device ${plural(unsent, "has", "have")} not reached the server. Signing out clears the device.`,
    signOutAnyway: "Sign out anyway",
    needsHttps: "Starting offline and installing need HTTPS.",
    newVersion: "A new version is ready",
    update: "Update",
  },

  list: {
    tasks: "Tasks",
    show: "Show",
    filters: { all: "All", active: "Active", completed: "Completed" },
    menu: "List actions",
    sortBy: "Sort",
    sorts: { hand: "By hand", due: "By due date", priority: "By priority", title: "By title" },
    sortByHand: "Sort by hand to put tasks in your own order.",
    overdue: "Overdue",
    reschedule: "Reschedule",
    refresh: "Refresh",
    refreshing: "Refreshing",
    empty: {
      list: { heading: "This list is empty", hint: "Add a task, or drag one here from another list." },
      today: {
        heading: "Nothing for today",
        hint: "Tasks that are due today, or overdue, gather here. Add one, or enjoy the day.",
      },
      upcoming: {
        heading: "Nothing planned",
        hint: "Tasks with a date show here, day by day. Try adding “Call the bank on Friday”.",
      },
      day: { heading: "Nothing on this day", hint: "Add a task, or drag one here." },
      tag: {
        heading: "No task has this tag",
        hint: "Add one here, or type the tag with an @ in any new task.",
      },
      search: { heading: "Nothing found", hint: "No task matches. Try fewer words." },
      blankSearch: {
        heading: "Search your tasks",
        hint: 'Use words, "a phrase", tag:, list:, priority:high, is:overdue or due<=+7d, with and, or, not and brackets.',
      },
      assigned: {
        heading: "Nothing is assigned to you",
        hint: "Tasks in shared lists that have you as their assignee show here.",
      },
      missing: { heading: "Not found", hint: "It may have been deleted, or no longer be shared with you." },
      all: {
        heading: "No tasks yet",
        hint: "This is the place for whatever is on your mind. Add a task to begin.",
      },
      active: {
        heading: "Nothing left to do",
        hint: "Tasks that are still open show here. Add one when it comes up.",
      },
      completed: { heading: "Nothing completed yet", hint: "Tick a task, and it is kept here." },
    },
  },

  broken: {
    heading: "This part couldn't be shown",
    hint: "Your tasks are safe. Reloading, with a connection, usually mends it.",
    reload: "Reload",
  },

  loadFailed: {
    heading: "Couldn't load your tasks",
    hint: "They are not on this device yet, or its storage can't be read.",
  },

  add: {
    sheet: "New task",
    hint: "Try: Call the bank friday 9am @phone p1",
    title: "Add task",
    notes: "Notes",
    showNotes: "Add notes",
    submit: "Add",
    subtask: "Add subtask",
    suggestions: "Suggestions",
    addTo: (heading: string): string => `Add to ${heading}`,
    dropAim: (heading: string): string => `Don't add to ${heading}`,
    keepAsText: (meaning: string): string => `${meaning}: turn back into text`,
    repeatFrom: (rule: string, first: string): string => `${rule}, from ${first}`,
    addLines: (value: number): string => `Add ${count(value, "task", "tasks")}`,
    joinLines: "Keep as one task",
  },

  detail: {
    label: "Task details",
    title: "Title",
    notes: "Notes",
    notesPlaceholder: "Add notes",
    edit: "Edit",
    save: "Save",
    delete: "Delete",
    restore: "Restore",
    inTrash: "This task has been deleted.",
    subtasks: "Subtasks",
    skip: "Skip",
    overdue: (when: string): string => `${when} (overdue)`,
    notFound: { heading: "Task not found", hint: "It may have been deleted, or belong to another account." },
  },

  statistics: {
    active: "Active",
    completed: "Completed",
    total: (value: number): string => `${count(value, "task", "tasks")} in all`,
    empty: { heading: "Nothing to count yet", hint: "Add a few tasks, and this shows how many are done." },
  },

  done: {
    added: (value: number): string => `${tasks(value)} added`,
    addedTo: (list: string): string => `Task added to ${list}`,
    saved: (value: number): string => `${tasks(value)} saved`,
    completed: (value: number): string => `${tasks(value)} marked complete`,
    advanced: (next: string): string => `Task marked complete. Next: ${next}`,
    skipped: "Skipped to the next date",
    reopened: (value: number): string => `${tasks(value)} marked active`,
    moved: (value: number): string => `${tasks(value)} moved`,
    movedTo: (value: number, place: string): string => `${tasks(value)} moved to ${place}`,
    deleted: (value: number): string => `${tasks(value)} deleted`,
    restored: "Task restored",
    cleared: (value: number): string => `${count(value, "completed task", "completed tasks")} cleared`,
  },

  undo: {
    undone: "Undone",
    redone: "Redone",
    nothingToRedo: "There is nothing to redo.",
    nothing: "There is nothing to undo.",
    overtaken: "That has been changed since, so it stays.",
  },

  refusals: REFUSAL_WORDS,

  sync: {
    heading: "Sync",
    badge: (state: string): string => `Sync status: ${state}`,
    synced: "Synced",
    connecting: "Connecting",
    receiving: (remaining: number): string => `Loading · ${number(remaining)} to go`,
    sending: (unsent: number): string => `Sending ${changes(unsent)}`,
    offline: (unsent: number): string =>
      unsent === 0 ? "Offline" : `Offline · ${changes(unsent)} saved here`,
    attention: "Needs attention",
    explanations: {
      synced: "Everything on this device is on the server.",
      connecting: "Asking the server what is new.",
      receiving: "Fetching your tasks. You can already work with the ones that are here.",
      sending: "Your changes are saved on this device, and on their way to the server.",
      offline: "Carry on as usual. Changes are saved on this device, and sent when the server is back.",
      storage:
        "This device's storage isn't working, so your latest changes are not saved. Keep this tab open.",
      signedOut: "Your sign-in has ended. Changes are saved on this device until you sign in again.",
      refused: "The server turned some changes down.",
      failing:
        "The server is answering with errors. Changes are saved on this device, and will be tried again.",
    },
    refreshFailed: {
      offline: "Can't reach the server.",
      signedOut: "Sign in again to sync.",
      failing: "The server answered with an error.",
      storage: "This device's storage isn't working.",
    },
    syncNow: "Sync now",
    review: "Review",
    refusedHeading: "Could not be saved",
  },
};

export type Messages = typeof en;
