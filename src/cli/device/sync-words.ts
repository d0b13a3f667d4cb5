import type { RefusedEdit } from "../../client/replica/records.ts";
import type { SyncFailure } from "../../client/sync/exchange.ts";
import { wordsIn } from "../../domain/mutations/words.ts";
import { REFUSAL_WORDS } from "../../protocol/refusal-words.ts";
import { counted } from "../text/counted.ts";

export function describeFailure(kind: SyncFailure["kind"], url: string): string {
  switch (kind) {
    case "offline":
      return `The server at ${url} cannot be reached, or is slow.`;
    case "signedOut":
      return `The server no longer accepts this login: run "tickmark login ${url}".`;
    case "failing":
      return `The server at ${url} is failing, or is not a Tickmark server.`;
    case "storage":
      return "The data folder cannot be read or written: its disk may be full.";
  }
}

export function describeWaiting(unsent: number): string {
  if (unsent === 0) return "The tasks here may be out of date.";
  return `Saved here and waiting for "tickmark sync": ${counted(unsent, "edit")}.`;
}

export interface RefusedJson {
  readonly subject: string;
  readonly reason: string;
  readonly detail: string;
  /** All that the person typed for the edit. */
  readonly text: readonly string[];
}

export function refusedJson({ subject, reason, mutation }: RefusedEdit): RefusedJson {
  const words: Readonly<Record<string, string>> = REFUSAL_WORDS;
  return { subject, reason, detail: words[reason] ?? reason, text: wordsIn(mutation) };
}

export function describeRefused({ subject, detail, text }: RefusedJson): string {
  const typed = text.map((each) => `\n  ${each.replaceAll("\n", "\n  ")}`);
  return `The server refused a change to "${subject}": ${detail}${typed.join("")}`;
}
