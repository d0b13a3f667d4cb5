import type { RemoteFailure } from "../ports/remote.ts";
import type { ReplicaState } from "../replica/replica.ts";

/** How the last talk with the server went. */
export type Link =
  | { readonly kind: "connecting" }
  | { readonly kind: "sending" | "receiving"; readonly remaining: number }
  | { readonly kind: "online" }
  | { readonly kind: RemoteFailure["kind"] };

export type Trouble = "storage" | "signedOut" | "refused" | "failing";

export type SyncStatus =
  | { readonly kind: "synced" }
  | { readonly kind: "connecting" }
  | { readonly kind: "receiving"; readonly remaining: number }
  | { readonly kind: "sending" | "offline"; readonly unsent: number }
  | { readonly kind: "attention"; readonly trouble: Trouble; readonly unsent: number };

/** Whether the rows in memory can be taken for the whole account. */
export type Content = "loading" | "complete" | "failed";

export function contentOf({ loaded, head, storageFailed }: ReplicaState, link: Link): Content {
  if (loaded !== "everything") return storageFailed ? "failed" : "loading";
  if (head.filled) return "complete";
  return storageFailed || ["offline", "signedOut", "failing"].includes(link.kind) ? "failed" : "loading";
}

export function unsentCount({ head, unsaved }: ReplicaState): number {
  return head.outbox.length + unsaved;
}

/** The one thing that is most worth knowing. "Synced" is left only when nothing else is true. */
export function syncStatus(replica: ReplicaState, link: Link): SyncStatus {
  const unsent = unsentCount(replica);
  const attention = (trouble: Trouble): SyncStatus => ({ kind: "attention", trouble, unsent });
  if (replica.storageFailed) return attention("storage");
  if (link.kind === "signedOut") return attention("signedOut");
  if (replica.head.refused.length > 0) return attention("refused");
  if (link.kind === "failing") return attention("failing");
  if (link.kind === "offline") return { kind: "offline", unsent };
  if (link.kind === "receiving") return { kind: link.kind, remaining: link.remaining };
  if (link.kind === "sending" && unsent > 0)
    return { kind: link.kind, unsent: Math.min(unsent, link.remaining) };
  if (unsent > 0) return { kind: "sending", unsent };
  return { kind: link.kind === "online" ? "synced" : "connecting" };
}
