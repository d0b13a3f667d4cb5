import type { ReadonlySignal } from "@preact/signals-core";
import type { Device } from "../../client/device.ts";
import type { Accounts } from "../../client/ports/accounts.ts";
import type { Repository } from "../../client/repository.ts";
import type { UndoHistory } from "../../client/undo-history.ts";
import type { Clock } from "../../domain/clock.ts";
import type { Here, WallTime } from "../../domain/dates/zone.ts";
import type { Id, NewId } from "../../domain/model/id.ts";
import type { FoldedTexts } from "../../domain/search/match.ts";
import type { Account } from "../../protocol/accounts.ts";
import type { Commands } from "../actions/commands.ts";
import type { Calendar } from "../dates/calendar.ts";
import type { Messages } from "../messages/en.ts";
import type { DialogRequest } from "../navigation/dialogs.ts";
import type { Route } from "../navigation/route.ts";
import type { Notifier } from "../ports/notifier.ts";
import type { Stash } from "../ports/stash.ts";
import type { Catalog } from "./catalog.ts";
import type { OpenTasks } from "./open-tasks.ts";

export interface Message {
  readonly type: "message";
  readonly text: string;
  readonly isError?: boolean;
  readonly action?: { readonly label: string; readonly run: () => void };
}

/** Something that happens once, and so is not state: drawing the screen again must not repeat it. */
export type Effect =
  | Message
  | { readonly type: "navigate"; readonly route: Route }
  /** No dialog closes the one that is open. */
  | { readonly type: "dialog"; readonly dialog: DialogRequest | undefined };

export interface LanguageChoice {
  readonly offered: readonly string[];
  /** Null leaves it to the browser. */
  readonly chosen: string | null;
  readonly choose: (tag: string | null) => void;
}

/** All that a view model is given. */
export interface Scope {
  readonly repository: Repository;
  readonly device: Device;
  readonly undoHistory: UndoHistory;
  readonly route: ReadonlySignal<Route>;
  readonly dialog: ReadonlySignal<DialogRequest | undefined>;
  /** This account's part of the stash. */
  readonly stash: Stash;
  readonly accounts: Accounts;
  readonly account: Account;
  readonly userId: Id;
  readonly catalog: Catalog;
  readonly openTasks: OpenTasks;
  readonly commands: Commands;
  /** Makes every search after the first one fast. */
  readonly foldedTexts: FoldedTexts;
  readonly clock: Clock;
  /** Today, and how dates are written. It changes at midnight, and when the settings or the zone do. */
  readonly calendar: ReadonlySignal<Calendar>;
  /** The time on the wall, to the minute. */
  readonly now: ReadonlySignal<WallTime>;
  readonly newId: NewId;
  readonly text: Messages;
  readonly language: LanguageChoice;
  readonly notifier: Notifier;
  /** Aborts when the screen closes. */
  readonly signal: AbortSignal;
  readonly emit: (effect: Effect) => void;
}

export function hereOf({ clock, calendar }: Pick<Scope, "clock" | "calendar">): Here {
  return { now: clock.now(), zone: calendar.peek().zone };
}

/** Ends something when the screen closes. */
export function untilClosed({ signal }: Pick<Scope, "signal">, stop: () => void): void {
  signal.addEventListener("abort", stop, { once: true });
}
