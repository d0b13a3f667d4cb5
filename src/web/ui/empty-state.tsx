import { TriangleAlert, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "./button.tsx";
import styles from "./empty-state.module.css";
import { useText } from "./hooks.ts";

interface Props {
  readonly icon: LucideIcon;
  readonly heading: string;
  readonly hint: string;
  readonly isError?: boolean;
  readonly children?: ReactNode;
}

/** Stands where content would: it says what the place is for, or what went wrong. */
export function EmptyState({ icon: Icon, heading, hint, isError, children }: Props): ReactNode {
  return (
    <div className={styles.emptyState} role={isError ? "alert" : undefined}>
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
    <EmptyState icon={TriangleAlert} {...text.loadFailed} isError>
      <Button onPress={onRetry}>{text.common.retry}</Button>
    </EmptyState>
  );
}
