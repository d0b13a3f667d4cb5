import type { ReadonlySignal } from "@preact/signals-core";
import type { Id } from "../../domain/model/id.ts";
import type { List } from "../../domain/model/list.ts";

const PLAIN_PAGES = [
  "inbox",
  "today",
  "upcoming",
  "calendar",
  "all",
  "assigned",
  "statistics",
  "trash",
  "settings",
] as const;
const PAGES_WITH_ID = ["lists", "filters", "tags"] as const;

/** What fills the main area. A tag's id is its name. */
export type Page =
  | { readonly name: (typeof PLAIN_PAGES)[number] }
  | { readonly name: (typeof PAGES_WITH_ID)[number]; readonly id: string }
  | { readonly name: "search"; readonly query: string };

/** What is open on top of the page. */
export type Layer =
  { readonly name: "add" } | { readonly name: "task"; readonly id: Id; readonly editing: boolean };

export interface Route {
  readonly page: Page;
  readonly layer?: Layer;
}

export interface Router {
  readonly route: ReadonlySignal<Route>;
  readonly go: (route: Route) => void;
}

export const HOME: Page = { name: "inbox" };

/** Any address is a route: one that means nothing is the Inbox. */
export function parseRoute(address: string): Route {
  const [path = "", parameters] = address.split("?");
  const parts = path.split("/").filter(Boolean).map(decode);
  const page = takePage(parts, new URLSearchParams(parameters).get("q") ?? "");
  const [name, id, mode] = parts;
  if (name === "new") return { page, layer: { name: "add" } };
  return name === "tasks" && id ? taskRoute(page, id, mode === "edit") : { page };
}

/** Reads the page off the front of a path's parts. */
function takePage(parts: string[], query: string): Page {
  const [first, id] = parts;
  const [plain, withId] = [
    PLAIN_PAGES.find((name) => name === first),
    PAGES_WITH_ID.find((name) => name === first),
  ];
  if (withId && id) {
    parts.splice(0, 2);
    return { name: withId, id };
  }
  if (!plain && first !== "search") return HOME;
  parts.shift();
  return plain ? { name: plain } : { name: "search", query };
}

/** Names a page, whatever is being searched for on it. */
export function keyOf(page: Page): string {
  return "id" in page ? `/${page.name}/${encodeURIComponent(page.id)}` : `/${page.name}`;
}

/** The path of the page, then of each level that is open on it. */
export function trailOf({ page, layer }: Route): string[] {
  const base = keyOf(page);
  if (!layer) return [base];
  if (layer.name === "add") return [base, `${base}/new`];
  const task = `${base}/tasks/${encodeURIComponent(layer.id)}`;
  return layer.editing ? [base, task, `${task}/edit`] : [base, task];
}

export function parametersOf({ page }: Route): string {
  return page.name === "search" && page.query !== ""
    ? `?${new URLSearchParams({ q: page.query }).toString()}`
    : "";
}

export function pathOf(route: Route): string {
  return `${trailOf(route).at(-1)}${parametersOf(route)}`;
}

export function pageOf(list: List): Page {
  return list.isInbox ? HOME : { name: "lists", id: list.id };
}

export function taskRoute(page: Page, id: Id, editing = false): Route {
  return { page, layer: { name: "task", id, editing } };
}

export function openTaskId({ layer }: Route): Id | undefined {
  return layer?.name === "task" ? layer.id : undefined;
}

function decode(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}
