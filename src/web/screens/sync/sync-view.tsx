import { Cloud, CloudAlert, CloudCheck, CloudDownload, CloudOff, CloudUpload } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../../ui/button.tsx";
import { useSignal, useText } from "../../ui/hooks.ts";
import type { SyncModel } from "./sync-model.ts";
import styles from "./sync.module.css";

const ICONS = {
  synced: CloudCheck,
  connecting: Cloud,
  receiving: CloudDownload,
  sending: CloudUpload,
  offline: CloudOff,
  attention: CloudAlert,
};

export function SyncBadge({
  model,
  className,
}: {
  model: SyncModel;
  className: string | undefined;
}): ReactNode {
  const { kind, label } = useSignal(model.state);
  const text = useText();
  const Icon = ICONS[kind];
  return (
    <button
      type="button"
      aria-label={text.sync.badge(label)}
      data-kind={kind}
      className={`${className} ${styles.badge}`}
      onClick={() => model.setOpen(true)}
    >
      <Icon size={17} />
      <span>{label}</span>
    </button>
  );
}

/** Trouble that only the person can end is not left to a small badge. */
export function SyncBanner({ model, onSignIn }: { model: SyncModel; onSignIn: () => void }): ReactNode {
  const { trouble, explanation } = useSignal(model.state);
  const text = useText();
  if (trouble === undefined || trouble === "failing") return null;
  const [label, act] = (
    {
      storage: [text.common.retry, model.syncNow],
      signedOut: [text.entrance.signIn, onSignIn],
      refused: [text.sync.review, () => model.setOpen(true)],
    } as const
  )[trouble];
  return (
    <div role="alert" className={styles.banner}>
      <CloudAlert size={18} />
      <p>{explanation}</p>
      <Button onPress={act}>{label}</Button>
    </div>
  );
}
