import { FileUp } from "lucide-react";
import { useEffect, type ReactNode } from "react";
import type { Plan } from "../../../formats/plan.ts";
import type { PickedFile } from "../../ports/files.ts";
import { Button } from "../../ui/button.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { useModel, useSignal, useText } from "../../ui/hooks.ts";
import { ImportModel } from "./import-model.ts";
import { PreviewView, Report } from "./preview-view.tsx";
import styles from "./transfer.module.css";

/** Loaded on first use, with all the importers. */
export function ImportView({ file }: { file: PickedFile | undefined }): ReactNode {
  const { transfer, common } = useText();
  const model = useModel((scope) => new ImportModel(scope));
  const state = useSignal(model.state);
  useEffect(() => {
    if (file) void model.open(file);
  }, [file, model]);

  const canImport = (plan: Plan | undefined): plan is Plan => plan !== undefined && plan.intents.length > 0;
  const buttons =
    state.kind === "done" ? (
      <>
        <Button onPress={model.undo}>{transfer.undo}</Button>
        <Button look="primary" autoFocus onPress={model.close}>
          {transfer.finish}
        </Button>
      </>
    ) : (
      state.kind === "preview" && (
        <>
          <Button onPress={model.close}>{common.cancel}</Button>
          {canImport(state.plan) && (
            <Button look="primary" onPress={model.confirm}>
              {transfer.confirm(state.plan.counts.tasks)}
            </Button>
          )}
        </>
      )
    );

  return (
    <Dialog heading={transfer.importHeading} onClose={model.close} buttons={buttons}>
      {(state.kind === "choosing" || state.kind === "preview") && (
        <label className={styles.chooser} data-chosen={state.kind === "preview"}>
          <FileUp size={20} />
          <strong>
            <bdi>{state.kind === "preview" ? state.fileName : transfer.choose}</bdi>
          </strong>
          <span>{state.kind === "preview" ? transfer.chooseAnother : transfer.formatsHint}</span>
          <input
            type="file"
            aria-label={transfer.choose}
            onChange={({ target }) => {
              if (target.files?.[0]) void model.open(target.files[0]);
              target.value = "";
            }}
          />
        </label>
      )}
      {state.kind === "preview" && <PreviewView preview={state} onChoose={model.choose} />}
      {(state.kind === "reading" || state.kind === "importing") && <Progress label={transfer[state.kind]} />}
      {state.kind === "done" && (
        <>
          <Report heading={transfer.imported(state.plan.counts.tasks)} plan={state.plan} />
          <Progress
            label={state.sent === 1 ? transfer.sent : state.isOffline ? transfer.sentLater : transfer.sending}
            value={state.sent}
          />
        </>
      )}
    </Dialog>
  );
}

function Progress({ label, value }: { label: string; value?: number }): ReactNode {
  return (
    <label className={styles.progress} aria-live="polite">
      {label}
      <progress value={value} />
    </label>
  );
}
