import type { ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { useScope } from "../../ui/hooks.ts";
import { Section, Setting } from "../settings/section.tsx";
import { exportTasks, type ExportFormat } from "./export-model.ts";
import styles from "./transfer.module.css";

export function TransferSection(): ReactNode {
  const scope = useScope();
  const { transfer } = scope.text;

  async function download(format: ExportFormat): Promise<void> {
    const file = await exportTasks(scope, format);
    if (!file) return;
    const href = URL.createObjectURL(new Blob([file.text], { type: file.mediaType }));
    Object.assign(document.createElement("a"), { href, download: file.fileName }).click();
    // Some browsers read the address only after the click has returned.
    scope.clock.after(60_000, () => URL.revokeObjectURL(href));
  }

  return (
    <Section name={transfer.heading}>
      <Setting name={transfer.importHeading} hint={transfer.formatsHint}>
        <Button onPress={() => scope.commands.run("import")}>{transfer.import}</Button>
      </Setting>
      <Setting name={transfer.exportHeading} hint={transfer.exportHint}>
        <div className={styles.formats}>
          {(Object.keys(transfer.exports) as ExportFormat[]).map((format) => (
            <Button
              key={format}
              aria-label={transfer.exportAs(transfer.exports[format])}
              onPress={() => void download(format)}
            >
              {transfer.exports[format]}
            </Button>
          ))}
        </div>
      </Setting>
    </Section>
  );
}
