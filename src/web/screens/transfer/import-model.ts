import { computed, signal, type ReadonlySignal } from "@preact/signals-core";
import { unsentCount } from "../../../client/sync/status.ts";
import type { Step } from "../../../client/undo-history.ts";
import type { DateOrder } from "../../../domain/model/settings.ts";
import type { ImportFormat } from "../../../formats/bundle.ts";
import type { ColumnMapping } from "../../../formats/csv/columns.ts";
import { MAX_IMPORT_BYTES } from "../../../formats/limits.ts";
import { planImport, type Plan } from "../../../formats/plan.ts";
import { readImport, type Reading, type Table } from "../../../formats/read.ts";
import { undo } from "../../actions/actions.ts";
import type { PickedFile } from "../../ports/files.ts";
import { ask } from "../../scope/observing.ts";
import { hereOf, type Scope } from "../../scope/scope.ts";

/** What the person can decide about a file. */
export interface ImportChoices {
  readonly dateOrder?: DateOrder;
  readonly columns?: ColumnMapping;
  readonly list?: string;
}

export interface Preview {
  readonly kind: "preview";
  readonly fileName: string;
  readonly choices: ImportChoices;
  readonly asksDateOrder: boolean;
  readonly table?: Table;
  readonly problem?: string;
  readonly format?: ImportFormat;
  readonly plan?: Plan;
}

export type ImportState =
  | { readonly kind: "choosing" | "reading" | "importing" }
  | Preview
  /** The tasks are on this device. `sent` runs from 0 to 1 as they reach the server. */
  | { readonly kind: "done"; readonly plan: Plan; readonly sent: number; readonly isOffline: boolean };

/** Nothing changes until the person has seen the preview and confirmed it. */
export class ImportModel {
  readonly state: ReadonlySignal<ImportState>;
  readonly #stage = signal<ImportState>({ kind: "choosing" });
  #file: { name: string; bytes: Uint8Array } | undefined;
  #reading: Reading | undefined;
  #step: Step | undefined;
  #toSend = 1;

  constructor(private readonly scope: Scope) {
    this.state = computed(() => {
      const stage = this.#stage.value;
      if (stage.kind !== "done") return stage;
      const status = scope.device.status.value;
      const unsent = "unsent" in status ? status.unsent : 0;
      return { ...stage, sent: Math.max(0, 1 - unsent / this.#toSend), isOffline: status.kind === "offline" };
    });
  }

  readonly open = async (file: PickedFile): Promise<void> => {
    const { transfer } = this.scope.text;
    const turnDown = (problem: string): void => {
      this.#stage.value = {
        kind: "preview",
        fileName: file.name,
        choices: {},
        asksDateOrder: false,
        problem,
      };
    };
    if (file.size > MAX_IMPORT_BYTES) return turnDown(transfer.problem({ code: "tooLarge" }));
    this.#stage.value = { kind: "reading" };
    const contents = await file.arrayBuffer().catch(() => undefined);
    if (!contents) return turnDown(transfer.unreadable);
    this.#file = { name: file.name, bytes: new Uint8Array(contents) };
    this.#preview({});
  };

  readonly choose = (choices: ImportChoices): void => {
    const stage = this.#stage.value;
    if (stage.kind === "preview") this.#preview({ ...stage.choices, ...choices });
  };

  readonly confirm = (): void => {
    const { repository, undoHistory, device, clock, text } = this.scope;
    const [preview, reading] = [this.#stage.value, this.#reading];
    if (preview.kind !== "preview" || !reading) return;
    this.#stage.value = { kind: "importing" };
    // A large import keeps the page busy, so the page gets a moment to say so first.
    clock.after(30, () => {
      // Planned afresh, since another device may have changed things during the preview.
      const plan = this.#plan(reading, preview.choices);
      const outcome = repository.apply(plan.intents);
      if (!outcome.ok)
        return void (this.#stage.value = { ...preview, problem: text.refusals[outcome.error] });
      this.#step = undoHistory.record(outcome.value);
      this.#toSend = Math.max(1, unsentCount(device.replica.state.value));
      this.#stage.value = { kind: "done", plan, sent: 0, isOffline: false };
    });
  };

  readonly undo = (): void => {
    this.close();
    undo(this.scope, this.#step);
  };

  readonly close = (): void => this.scope.emit({ type: "dialog", dialog: undefined });

  #preview(choices: ImportChoices): void {
    if (!this.#file) return;
    const { text, device } = this.scope;
    const read = readImport(this.#file, { here: hereOf(this.scope), ...choices });
    const asksDateOrder = choices.dateOrder !== undefined || (!read.ok && read.error.code === "dateOrder");
    const preview = { kind: "preview", fileName: this.#file.name, choices, asksDateOrder } as const;
    this.#reading = read.ok ? read.value : undefined;
    if (!read.ok)
      this.#stage.value = { ...preview, table: read.error.table, problem: text.transfer.problem(read.error) };
    // Without all the tasks that are there already, there is no telling which of these are new.
    else if (device.content.value !== "complete")
      this.#stage.value = { ...preview, problem: text.transfer.stillLoading };
    else
      this.#stage.value = {
        ...preview,
        table: read.value.table,
        format: read.value.format,
        plan: this.#plan(read.value, choices),
      };
  }

  #plan(reading: Reading, { list }: ImportChoices): Plan {
    return ask(this.scope.repository, (rows) =>
      planImport(reading, { rows, userId: this.scope.userId, here: hereOf(this.scope), list }),
    );
  }
}
