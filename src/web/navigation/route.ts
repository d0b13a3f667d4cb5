import type { ReadonlySignal } from "@preact/signals-core";
import type { Id } from "../../domain/model/id.ts";

/** What fills the main area. */
export type Page = { readonly name: "inbox" } | { readonly name: "statistics" };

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

const HOME: Page = { name: "inbox" };

/** Any path is a route: one that means nothing is the Inbox. */
export function parseRoute(path: string): Route {
  const parts = path.split("/").filter(Boolean).map(decode);
  const [first] = parts;
  const page: Page | undefined = first === "inbox" || first === "statistics" ? { name: first } : undefined;
  const [name, id, mode] = parts.slice(page ? 1 : 0);
  if (name === "new") return { page: page ?? HOME, layer: { name: "add" } };
  if (name === "tasks" && id)
    return { page: page ?? HOME, layer: { name: "task", id, editing: mode === "edit" } };
  return { page: page ?? HOME };
}

/** The path of the page, then of each level that is open on it. */
export function trailOf({ page, layer }: Route): string[] {
  const base = `/${page.name}`;
  if (!layer) return [base];
  if (layer.name === "add") return [base, `${base}/new`];
  const task = `${base}/tasks/${encodeURIComponent(layer.id)}`;
  return layer.editing ? [base, task, `${task}/edit`] : [base, task];
}

export function pathOf(route: Route): string {
  return trailOf(route).at(-1) ?? "/";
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
