import type { ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { useSignal, useText } from "../../ui/hooks.ts";
import type { SyncModel } from "./sync-model.ts";
import styles from "./sync.module.css";

export function SyncDialog({ model }: { model: SyncModel }): ReactNode {
  const { isOpen, explanation, refused } = useSignal(model.state);
  const text = useText();
  if (!isOpen) return null;
  return (
    <Dialog
      heading={text.sync.heading}
      onClose={() => model.setOpen(false)}
      buttons={<Button onPress={model.syncNow}>{text.sync.syncNow}</Button>}
    >
      <p>{explanation}</p>
      {refused.length > 0 && (
        <section aria-label={text.sync.refusedHeading} className={styles.refused}>
          <h3>{text.sync.refusedHeading}</h3>
          {refused.map(({ sequence, subject, reason, words }) => (
            <article key={sequence}>
              <strong dir="auto">{subject}</strong>
              {words.length > 0 && <blockquote dir="auto">{words.join("\n")}</blockquote>}
              <div>
                <p>{reason}</p>
                <Button look="quiet" onPress={() => model.dismiss(sequence)}>
                  {text.common.dismiss}
                </Button>
              </div>
            </article>
          ))}
        </section>
      )}
    </Dialog>
  );
}
