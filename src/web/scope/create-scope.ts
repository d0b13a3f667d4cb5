import { UndoHistory } from "../../client/undo-history.ts";
import { FoldedTexts } from "../../domain/search/match.ts";
import { Commands } from "../actions/commands.ts";
import { keepTime, type KeepTimeOptions } from "../dates/keep-time.ts";
import { observeCatalog } from "./catalog.ts";
import { OpenTasks } from "./open-tasks.ts";
import type { Scope } from "./scope.ts";

export type ScopeParts = Pick<
  Scope,
  | "device"
  | "notifier"
  | "language"
  | "accounts"
  | "account"
  | "route"
  | "dialog"
  | "stash"
  | "clock"
  | "newId"
  | "text"
  | "signal"
  | "emit"
> &
  Pick<KeepTimeOptions, "deviceLocale">;

/** Adds to a session's adapters what all its screens share. `wake` is for when the device has slept. */
export function createScope({ deviceLocale, ...parts }: ScopeParts): { scope: Scope; wake: () => void } {
  const basics = { ...parts, repository: parts.device.replica, userId: parts.account.id };
  const { wake, ...time } = keepTime({ ...basics, deviceLocale });
  const scope = {
    ...basics,
    ...time,
    undoHistory: new UndoHistory(basics.repository, parts.clock),
    catalog: observeCatalog(basics.repository, parts.text),
    openTasks: new OpenTasks({ ...basics, ...time }),
    commands: new Commands(),
    foldedTexts: new FoldedTexts(),
  };
  return { scope, wake };
}
