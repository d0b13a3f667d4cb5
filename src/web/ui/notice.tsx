import { TriangleAlert, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "./button.tsx";
import { useText } from "./hooks.ts";
import styles from "./notice.module.css";

interface Props {
  readonly icon: LucideIcon;
  readonly heading: string;
  readonly hint: string;
  readonly isError?: boolean;
  readonly children?: ReactNode;
}

/** Stands where content would: it says what the place is for, or what went wrong. */
export function Notice({ icon: Icon, heading, hint, isError, children }: Props): ReactNode {
  return (
    <div className={styles.notice} role={isError ? "alert" : undefined}>
      <div className={styles.picture} data-testid="picture">
        <Icon size={34} strokeWidth={1.5} />
      </div>
      <h2>{heading}</h2>
      <p>{hint}</p>
      {children}
    </div>
  );
}

export function LoadFailed({ onRetry }: { onRetry: () => void }): ReactNode {
  const text = useText();
  return (
    <Notice icon={TriangleAlert} {...text.loadFailed} isError>
      <Button onPress={onRetry}>{text.common.retry}</Button>
    </Notice>
  );
}

export function FieldError({ id, children }: { id?: string; children: string | undefined }): ReactNode {
  if (children === undefined) return null;
  return (
    <p id={id} role="alert" className={styles.fieldError}>
      <TriangleAlert size={14} />
      {children}
    </p>
  );
}
