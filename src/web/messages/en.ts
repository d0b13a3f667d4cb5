import { LIMITS } from "../../domain/limits.ts";
import type { Refusal } from "../../domain/mutations/refusal.ts";
import { MAX_NAME_LENGTH, PASSWORD_LENGTH } from "../../protocol/accounts.ts";

const number = (value: number): string => value.toLocaleString("en");
const count = (value: number, one: string, other: string): string =>
  `${number(value)} ${value === 1 ? one : other}`;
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
  },

  dates: {
    /** The locale that writes this language's dates in each order. */
    locales: { dmy: "en-GB", mdy: "en-US", ymd: "en-CA" },
    today: "Today",
    tomorrow: "Tomorrow",
    yesterday: "Yesterday",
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

  shell: {
    navigation: "Main",
    openMenu: "Open navigation",
    inbox: "Inbox",
    statistics: "Statistics",
    openTasks: (value: number): string => count(value, "open task", "open tasks"),
    signOut: "Sign out",
    signOutHeading: "Sign out and lose changes?",
    signOutWarning: (unsent: number): string =>
      `${changes(unsent)} on this device ${unsent === 1 ? "has" : "have"} not reached the server. Signing out clears the device.`,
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
    clearCompleted: "Clear completed",
    refresh: "Refresh",
    refreshing: "Refreshing",
    empty: {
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

  loadFailed: {
    heading: "Couldn't load your tasks",
    hint: "They are not on this device yet, or its storage can't be read.",
  },

  add: { sheet: "New task", title: "Add task", notes: "Notes", showNotes: "Add notes", submit: "Add" },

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
    created: (when: string): string => `Added ${when}`,
    completed: (when: string): string => `Completed ${when}`,
    notFound: { heading: "Task not found", hint: "It may have been deleted, or belong to another account." },
  },

  statistics: {
    active: "Active",
    completed: "Completed",
    total: (value: number): string => `${count(value, "task", "tasks")} in all`,
    empty: { heading: "Nothing to count yet", hint: "Add a few tasks, and this shows how many are done." },
  },

  done: {
    added: "Task added",
    saved: "Task saved",
    completed: "Task marked complete",
    reopened: "Task marked active",
    deleted: "Task deleted",
    restored: "Task restored",
    cleared: (value: number): string => `${count(value, "completed task", "completed tasks")} cleared`,
  },

  undo: {
    undone: "Undone",
    nothing: "There is nothing to undo.",
    overtaken: "That has been changed since, so it stays.",
  },

  refusals: {
    notFound: "It is gone, or no longer shared with you.",
    readOnly: "You can see this list, but not change it.",
    idTaken: "It already exists.",
    blankTitle: "A task needs a title.",
    titleTooLong: `A title can have at most ${number(LIMITS.titleLength)} characters.`,
    notesTooLong: `Notes can have at most ${number(LIMITS.notesLength)} characters.`,
    blankName: "It needs a name.",
    nameTooLong: `A name can have at most ${LIMITS.nameLength} characters.`,
    tooManyTags: `A task can have at most ${LIMITS.tagsPerTask} tags.`,
    tooDeep: `Subtasks can go at most ${LIMITS.subtaskDepth} levels deep.`,
    cycle: "A task can't go inside one of its own subtasks.",
    inboxIsFixed: "The Inbox can't be changed or deleted.",
    malformed: "The server didn't understand this change. It may be older than the app.",
  } satisfies Record<Refusal, string>,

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
