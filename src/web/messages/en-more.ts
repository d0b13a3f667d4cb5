import { TRASH_DAYS } from "../../domain/queries/trash.ts";

const number = (value: number): string => value.toLocaleString("en");
const count = (value: number, one: string, other: string): string =>
  `${number(value)} ${value === 1 ? one : other}`;
const days = (value: number): string => count(value, "day", "days");
const tasks = (value: number): string => count(value, "task", "tasks");
const items = (value: number): string => count(value, "item", "items");

export const charts = {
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
  byDaySummary: (total: number, span: number): string => `${tasks(total)} in the last ${days(span)}`,
  day: "Day",
  byWeek: "Completed by week",
  byWeekSummary: (total: number, span: number): string =>
    `${tasks(total)} in the last ${count(span, "week", "weeks")}`,
  week: "Week beginning",
  thisWeek: "This week",
  bar: (period: string, value: number): string => `${period}: ${tasks(value)}`,
  byList: "By list",
  byListSummary: (value: number): string => `Completed and active tasks in ${count(value, "list", "lists")}`,
  list: "List",
  listProgress: (completed: number, total: number): string => `${number(completed)} of ${number(total)} done`,
};

export const settings = {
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
};

export const trash = {
  heading: "Trash",
  subheading: `Deleted tasks and lists are kept for ${days(TRASH_DAYS)}.`,
  items: "Deleted tasks and lists",
  empty: { heading: "The trash is empty", hint: "What you delete waits here, in case you want it back." },
  subtasks: (value: number): string => count(value, "subtask", "subtasks"),
  listOf: (value: number): string => (value === 0 ? "Empty list" : `List with ${tasks(value)}`),
  daysLeft: (value: number): string => (value === 0 ? "Goes soon" : `${days(value)} left`),
  restore: "Restore",
  restoreNamed: (name: string): string => `Restore ${name}`,
  restoredTask: (list: string): string => `Task restored to ${list}`,
  restoredList: "List restored",
  purge: "Delete forever",
  purgeNamed: (name: string): string => `Delete forever: ${name}`,
  purgeQuestion: "Delete forever?",
  purgeWarning: (name: string, holds: number): string =>
    `“${name}”${holds === 0 ? "" : ` and the ${tasks(holds)} in it`} will be gone from every device. This can't be undone.`,
  purgeAll: "Empty trash",
  purgeAllQuestion: "Empty the trash?",
  purgeAllWarning: (value: number): string =>
    `${items(value)} will be gone from every device. This can't be undone.`,
  purged: (value: number): string => `${items(value)} deleted forever`,
};
