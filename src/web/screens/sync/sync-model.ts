import { computed, signal, type ReadonlySignal } from "@preact/signals-core";
import type { RefusedEdit } from "../../../client/replica/records.ts";
import type { SyncStatus, Trouble } from "../../../client/sync/status.ts";
import { wordsIn } from "../../../domain/mutations/words.ts";
import { refresh } from "../../actions/actions.ts";
import type { Messages } from "../../messages/en.ts";
import type { Scope } from "../../scope/scope.ts";

export interface Refused {
  readonly sequence: number;
  readonly subject: string;
  readonly reason: string;
  /** What the person wrote, for them to copy. */
  readonly words: readonly string[];
}

export interface SyncState {
  readonly kind: SyncStatus["kind"];
  readonly trouble: Trouble | undefined;
  readonly label: string;
  readonly explanation: string;
  readonly refused: readonly Refused[];
  readonly isOpen: boolean;
}

export class SyncModel {
  readonly state: ReadonlySignal<SyncState>;
  readonly #isOpen = signal(false);

  constructor(private readonly scope: Scope) {
    const { device, text } = scope;
    this.state = computed(() => {
      const status = device.status.value;
      return {
        kind: status.kind,
        trouble: status.kind === "attention" ? status.trouble : undefined,
        label: labelOf(status, text),
        explanation: text.sync.explanations[status.kind === "attention" ? status.trouble : status.kind],
        refused: device.replica.state.value.head.refused.map((edit) => describe(edit, text)),
        isOpen: this.#isOpen.value,
      };
    });
  }

  readonly setOpen = (isOpen: boolean): void => {
    this.#isOpen.value = isOpen;
  };

  readonly syncNow = (): void => void refresh(this.scope);

  readonly dismiss = (sequence: number): void => void this.scope.device.replica.dismissRefusal(sequence);
}

function labelOf(status: SyncStatus, { sync }: Messages): string {
  switch (status.kind) {
    case "receiving":
      return sync.receiving(status.remaining);
    case "sending":
    case "offline":
      return sync[status.kind](status.unsent);
    default:
      return sync[status.kind];
  }
}

function describe({ sequence, subject, reason, mutation }: RefusedEdit, text: Messages): Refused {
  const reasons: Readonly<Record<string, string>> = text.refusals;
  const words = wordsIn(mutation).filter((word) => word !== subject);
  return { sequence, subject, words, reason: reasons[reason] ?? text.sync.explanations.refused };
}
