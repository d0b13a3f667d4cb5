import type { ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { useText } from "../../ui/hooks.ts";
import styles from "./shell.module.css";

/** It stays until it is taken up. Drafts and unsent edits are on disk, and come through the reload. */
export function UpdateBanner({ onUpdate }: { onUpdate: (() => void) | undefined }): ReactNode {
  const { shell } = useText();
  return (
    <div aria-live="polite">
      {onUpdate && (
        <aside aria-label={shell.newVersion} className={styles.update}>
          {shell.newVersion}
          <Button look="quiet" onPress={onUpdate}>
            {shell.update}
          </Button>
        </aside>
      )}
    </div>
  );
}
